export { type BorrowedClient, borrowedTransport } from "./borrowed.js";
export { httpTransport } from "./http.js";
export { type SocketProtocol, socketTransport } from "./socket.js";
export { Throttle } from "./throttle.js";
export {
  closed,
  HttpError,
  InFlight,
  mayBeTooLarge,
  networkError,
  OversizeError,
  oversize,
  REPLY_LIMIT,
  type Reply,
  resultOf,
  rpcErrorOf,
  type Transport,
} from "./transport.js";
