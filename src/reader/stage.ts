/** One step of the engine. It is given the next stage when it is made, and pushes its results there. */
export interface Stage<Input> {
  push(item: Input): void;
  /** Passes on all that is held back. The engine calls it on each stage at the end. */
  flush(): void;
}
