// Package pair is the diff's second stage. The runs, files and sheets of the two sides go in. Out comes which run,
// file, column and row of the old side is which of the new. No value is judged here.
//
// Its rule is that every design of the old side is accounted for: it has a counterpart, or it is gone and nothing new
// could stand in its place. What is both lost and gained is accounted for only as other values of an input on a grid's
// axis. Anything else is named among a pairing's Doubts.
package pair

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// The two sides, for short.
const (
	oldSide = read.Old
	newSide = read.New
)

// A Run is one run on either side or both.
type Run struct {
	Names   [2]string // its path under each side's folder
	Sources [2]*read.Source
}

// Name returns the run's name on the new side, unless it is gone.
func (r Run) Name() string { return cmp.Or(r.Names[newSide], r.Names[oldSide]) }

// Runs pairs what was found at two paths: by name, and then by the spec, whose file may have been renamed.
func Runs(found [2]map[string]*read.Source, paths [2]string) ([]Run, error) {
	if a, b := found[oldSide][read.Self], found[newSide][read.Self]; a != nil && b != nil {
		return []Run{{Names: [2]string{b.Name(), b.Name()}, Sources: [2]*read.Source{a, b}}}, nil
	}
	var sources [2][]*read.Source
	names := map[*read.Source]string{}
	for side, byName := range found {
		for _, name := range slices.Sorted(maps.Keys(byName)) {
			s := byName[name]
			if s.IsSingle {
				return nil, fmt.Errorf("%s is a file, but %s is a folder of runs; name one run or file in it", s.Path, paths[1-side])
			}
			if name == read.Self {
				name = s.Name()
			}
			names[s] = name
			sources[side] = append(sources[side], s)
		}
	}
	byName := func(_ int, s *read.Source) string { return names[s] }
	bySpec := func(_ int, s *read.Source) string {
		if s.Manifest == nil {
			return ""
		}
		return s.Manifest.SpecHash
	}
	var runs []Run
	for _, p := range byKeys(sources, byName, bySpec) {
		runs = append(runs, Run{Names: [2]string{names[p[oldSide]], names[p[newSide]]}, Sources: p})
	}
	slices.SortStableFunc(runs, func(a, b Run) int { return cmp.Compare(a.Name(), b.Name()) })
	return runs, nil
}

// byKeys pairs the items of two sides by each of some keys in turn; an empty key matches nothing. The new side's come
// in their order, and then the old ones that are left, each with nil.
func byKeys[T any](items [2][]*T, keys ...func(side int, item *T) string) (pairs [][2]*T) {
	for _, item := range items[newSide] {
		pairs = append(pairs, [2]*T{newSide: item})
	}
	taken := map[*T]bool{}
	for _, keyOf := range keys {
		waiting := map[string][]*T{}
		for _, item := range items[oldSide] {
			if !taken[item] {
				key := keyOf(oldSide, item)
				waiting[key] = append(waiting[key], item)
			}
		}
		delete(waiting, "")
		for i := 0; i < len(pairs) && len(waiting) > 0; i++ {
			key := keyOf(newSide, pairs[i][newSide])
			if old := waiting[key]; pairs[i][oldSide] == nil && len(old) > 0 {
				pairs[i][oldSide] = old[0]
				taken[old[0]] = true
				waiting[key] = old[1:]
			}
		}
	}
	for _, item := range items[oldSide] {
		if !taken[item] {
			pairs = append(pairs, [2]*T{oldSide: item})
		}
	}
	return pairs
}

// unpaired returns the items of each side that have no counterpart.
func unpaired[T any](pairs [][2]*T) (items [2][]*T) {
	for _, p := range pairs {
		for side, item := range p {
			if p[1-side] == nil {
				items[side] = append(items[side], item)
			}
		}
	}
	return items
}

// findUnaccounted returns a lost item and a gained one that are not plainly for different sites.
func findUnaccounted[T any](items [2][]*T, areOtherSites func(lost, gained *T) bool) (lost, gained *T) {
	for _, lost := range items[oldSide] {
		for _, gained := range items[newSide] {
			if !areOtherSites(lost, gained) {
				return lost, gained
			}
		}
	}
	return nil, nil
}
