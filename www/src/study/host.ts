/** The host's secret, and the requests that need it. */

import { preference } from "../shell/preference";
import { type Call, send } from "./api";

export const secret = preference("hostSecret", "");

export function sendAsHost(path: string, call: Call = {}): Promise<Response> {
  return send(`host/${path}`, { ...call, token: secret.current.peek() });
}

export async function fetchAsHost<Reply>(path: string): Promise<Reply> {
  return (await sendAsHost(path)).json();
}
