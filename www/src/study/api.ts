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

export interface Call {
  method?: "GET" | "PUT" | "POST" | "DELETE";
  token?: string;
  body?: unknown;
}

export async function send(path: string, { method, token, body }: Call = {}): Promise<Response> {
  // Relative, so that it holds under a sub-path.
  const response = await fetch(`api/${path}`, {
    method,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { "content-type": "application/json" }),
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    // A hotel's login page must not pass for the server's word.
    redirect: "error",
  }).catch(() => {
    throw new Error("the server cannot be reached");
  });
  if (response.ok) return response;
  const { status } = response;
  const { error }: { error?: string } = await response.json().catch(() => ({}));
  const passing = status >= 500 || status === 408 || status === 429;
  if (error && !passing) throw new ApiError(status, error);
  throw new Error(error ?? `the server answered with status ${status}`);
}

export async function fetchJson<Reply>(path: string, call?: Call): Promise<Reply> {
  return (await send(path, call)).json();
}

/** False on a static host. A server that is merely out of reach counts, so that its trouble is shown. */
export async function hasServer(): Promise<boolean> {
  const response = await fetch("api/server").catch(() => undefined);
  if (!response || response.status >= 500 || response.status === 429) return true;
  const reply: { solarium?: string } | null = await response.json().catch(() => null);
  return reply?.solarium !== undefined;
}

/** Random bytes in hex: 16 cannot be guessed. */
export function freshToken(bytes = 16): string {
  const drawn = crypto.getRandomValues(new Uint8Array(bytes));
  return [...drawn].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
