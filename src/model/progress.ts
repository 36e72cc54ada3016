/** Told how far a long job has come. */
export type Progress = (activity: string, done: number, total: number) => void;
