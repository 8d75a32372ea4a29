// What lookup.go gives the catalog's scripts.
declare const lookup: {
  command: string;
  site?: string[];
  built?: string[];
  axes: { label: string; chosen?: boolean; points: { text: string; site?: string[]; built?: string[]; arguments: string }[] }[];
  excluded: Record<number, number[]>[];
  tables: { groupings: Grouping[]; values: Term[]; subhead: Term; notes?: string[] }[];
  verdicts: Verdict[];
};

type Grouping = { groups?: Record<number, number>; joined?: boolean };
type Term = { label: string; unit?: string };
type Verdict = { failure?: string; governs?: string; highest?: string; notes?: string; subhead?: string };

type Cell = HTMLTableCellElement;
/** A point on each axis. */
type Site = number[];
/** A site's cells in table t. */
type Match = { t: number; cells: Cell[]; verdict: Verdict };
