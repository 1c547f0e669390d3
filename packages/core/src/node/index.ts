export { decodeText } from "./decode-text.js";
export { loadConfig } from "./load-config.js";
export { readSecretFile } from "./read-secret-file.js";
export { readText } from "./read-text.js";
