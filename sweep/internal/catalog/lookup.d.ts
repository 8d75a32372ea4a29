// What lookup.go gives the catalog's scripts.
declare const lookup: Conditions & {
  command: string;
  axes: Axis[];
  excluded: { points: Record<number, number[]>; reason?: string }[];
  tables: { groupings: Grouping[]; values: Term[]; subhead: Term; notes?: string[]; listed?: Record<number, number[]> }[];
  verdicts: Verdict[];
  parts: [label: string, value: string][];
};

type Conditions = { site?: string[]; built?: string[] };
type Axis = { names: string[]; label: string; chosen?: boolean; covered?: boolean; typed?: Typed; points: Point[] };
type Typed = { unit: string; direction: number; bands?: number[][] };
type Point = Conditions & { text: string; value: string; arguments: string };
type Grouping = { groups?: Record<number, number>; joined?: boolean };
type Term = { label: string; unit?: string };
type Offer = { text: string; points: Record<number, number>; choice?: boolean };
type Verdict = { failure?: string; governs?: string; highest?: string; notes?: string; subhead?: string; offers?: Offer[] };

type Cell = HTMLTableCellElement;
/** A point on each axis. */
type Site = number[];
/** A site's cells in table t. */
type Match = { t: number; cells: Cell[]; verdict: Verdict };
/** What the reader has said of one axis: a listed point, a number of their own (both, within a band), something else, or nothing yet. */
type Entry = { text: string; point?: number; number?: number };
type Answer = { cards: Element[]; matches: Match[] };
