export interface LiveState {
  /** Differs for each site that is served, across restarts too. */
  version: string;
  /** Each as the terminal shows it. */
  errors: string[];
}
