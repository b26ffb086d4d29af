import { startStandalone } from "./standalone";

export default async function setup(project) {
  const { stop, ...spark } = await startStandalone();
  project.provide("spark", spark);
  return stop;
}
