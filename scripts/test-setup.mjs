export { compile as default } from "./compile.mjs";
