/** Requests to the server that served the page, if there is one. */

const TIMEOUT_MILLISECONDS = 90_000;

/** The server has answered no, and sending the same again will not change that. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface ApiRequest {
  method?: "GET" | "PUT" | "POST" | "DELETE";
  token?: string;
  body?: unknown;
}

export async function send(path: string, request: ApiRequest = {}): Promise<Response> {
  const { method, token, body } = request;
  // The URL is relative, so that it works under a sub-path.
  const response = await fetch(`api/${path}`, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { "content-type": "application/json" }),
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    // A captive portal's login page must not pass for the server's reply.
    redirect: "error",
  }).catch(() => {
    throw new Error("the server cannot be reached");
  });
  if (response.ok) return response;
  const { status } = response;
  const { error }: { error?: string } = await response.json().catch(() => ({}));
  const isTemporary = status >= 500 || status === 408 || status === 429;
  if (error && !isTemporary) throw new ApiError(status, error);
  throw new Error(error ?? `the server answered with status ${status}`);
}

export async function fetchJson<Reply>(path: string, request?: ApiRequest): Promise<Reply> {
  return (await send(path, request)).json();
}

async function serverState(): Promise<"answers" | "unreachable" | "absent"> {
  const response = await fetch("api/server").catch(() => undefined);
  if (!response || response.status >= 500 || response.status === 429) return "unreachable";
  const reply: { solarium?: string } | null = await response.json().catch(() => null);
  return reply?.solarium === undefined ? "absent" : "answers";
}

/** Whether a server answers now. */
export async function isServed(): Promise<boolean> {
  return (await serverState()) === "answers";
}

/** Returns false on a static host. An unreachable server counts, so that its failure is shown. */
export async function hasServer(): Promise<boolean> {
  return (await serverState()) !== "absent";
}

/** Returns random bytes in hex. The default length cannot be guessed. */
export function freshToken(bytes = 16): string {
  const drawn = crypto.getRandomValues(new Uint8Array(bytes));
  return [...drawn].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
