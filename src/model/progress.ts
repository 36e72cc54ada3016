/** Told how far a long job has come, in items unless it says that they are bytes. */
export type Progress = (activity: string, done: number, total: number, unit?: "bytes") => void;
