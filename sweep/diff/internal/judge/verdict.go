// Package judge is the diff's third stage. Paired sheets go in. Out comes a Run: which way each change goes, the most
// urgent rows, the reasons why something could not be checked, and the likely causes. Nothing is written here.
package judge

import (
	"cmp"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// The two sides, for short.
const (
	oldSide = read.Old
	newSide = read.New
)

// A Kind is a kind of change.
type Kind uint8

// The kinds of change, the more urgent first.
const (
	LessConservative Kind = iota
	NotChecked            // it may be less conservative
	MoreConservative
	Neutral
	Removed
	Added
	Unchanged
)

// Counts holds a number for each kind of change.
type Counts [Unchanged]int

// Add adds other counts.
func (c *Counts) Add(other Counts) {
	for k, n := range other {
		c[k] += n
	}
}

// Total returns the sum of the counts.
func (c Counts) Total() (total int) {
	for _, n := range c {
		total += n
	}
	return total
}

func (k Kind) String() string {
	return [...]string{
		"less conservative", "not checked", "more conservative", "neutral", "removed", "added", "unchanged",
	}[k]
}

// Name returns the kind as CSV, JSON and the page's classes spell it.
func (k Kind) Name() string { return strings.ReplaceAll(k.String(), " ", "-") }

// MarshalText returns the kind's name.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.Name()), nil }

// OnlyOn returns the kind of something that only one side has.
func OnlyOn(side int) Kind { return [...]Kind{oldSide: Removed, newSide: Added}[side] }

func lessIf(unsafe bool) Kind {
	if unsafe {
		return LessConservative
	}
	return MoreConservative
}

// A Verdict says how urgent a change is.
type Verdict struct {
	Kind    Kind
	isMinor bool    // it is not of a status or a design size
	share   float32 // of the larger value by which it moved; 1 where there is only one of the two
}

// Compare orders verdicts from the most urgent.
func (v Verdict) Compare(other Verdict) int {
	switch {
	case v.Kind != other.Kind:
		return cmp.Compare(v.Kind, other.Kind)
	case v.isMinor == other.isMinor:
		return cmp.Compare(other.share, v.share)
	case v.isMinor:
		return 1
	}
	return -1
}

// A Change is a table or a column that one side lacks, or that has a new name.
type Change struct {
	Kind     Kind
	Name     string
	Previous string // the name that it had, if it was renamed
}
