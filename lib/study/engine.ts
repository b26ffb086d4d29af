export type Engine = object;
