export { prepare as default } from "./records/prepare";
