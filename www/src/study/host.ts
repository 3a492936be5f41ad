/** The host's secret, and the requests that need it. */

import { preference } from "../shell/preference";
import { type ApiRequest, send } from "./api";

export const secret = preference("hostSecret", "");

export function sendAsHost(path: string, request: ApiRequest = {}): Promise<Response> {
  return send(`host/${path}`, { ...request, token: secret.current.peek() });
}

export async function fetchAsHost<Reply>(path: string): Promise<Reply> {
  return (await sendAsHost(path)).json();
}
