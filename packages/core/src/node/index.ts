export { loadConfig } from "./load-config.js";
export { readSecretFile } from "./read-secret-file.js";
