export { type BorrowedClient, borrowedTransport } from "./borrowed.js";
export { httpTransport } from "./http.js";
export { type SocketProtocol, socketTransport } from "./socket.js";
export {
  HttpError,
  mayBeTooLarge,
  networkError,
  type Reply,
  resultOf,
  rpcErrorOf,
  type Transport,
} from "./transport.js";
