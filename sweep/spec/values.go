package spec

import (
	"math/big"
	"strconv"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// value reads one value of an input.
func (p *parser) value(n *yaml.Node, in engine.Input) (engine.Value, bool) {
	text, ok := p.scalar(n, in.Name)
	if !ok {
		return engine.Value{}, false
	}
	v, err := in.Parse(text)
	if err != nil {
		p.fail(n, "%s: %v", in.Name, err)
	}
	p.noteBare(n, in)
	return v, err == nil
}

func (p *parser) noteBare(n *yaml.Node, in engine.Input) {
	if number, err := strconv.ParseFloat(n.Value, 64); p.bare == nil && err == nil && number != 0 && in.Unit.In(units.SI) != in.Unit {
		p.bare = n
	}
}

// values reads a value, a range, or a list of either. No value may come twice.
func (p *parser) values(n *yaml.Node, in engine.Input) ([]engine.Value, bool) {
	before := len(p.mistakes)
	var all []engine.Value
	seen := map[string]bool{}
	for _, item := range items(n) {
		var some []engine.Value
		if item.Kind == yaml.MappingNode {
			some = p.valueRange(item, in, maxAxisLength-len(all))
		} else if v, ok := p.value(item, in); ok {
			some = []engine.Value{v}
		}
		for _, v := range some {
			text := in.Text(v, units.US)
			if seen[text] {
				p.fail(item, "%s: %s comes twice; remove one", in.Name, text)
				break
			}
			seen[text] = true
		}
		all = append(all, some...)
		if len(p.mistakes) > before+maxMistakes {
			break
		}
	}
	p.warnOfCutNumbers(n, in, len(p.mistakes) > before)
	if all == nil && len(p.mistakes) == before {
		p.fail(n, "%s has no values; list at least one", in.Name)
	}
	return all, len(p.mistakes) == before
}

// valueRange reads {from, to, step} with exact arithmetic. The end is included if a step lands on it.
func (p *parser) valueRange(n *yaml.Node, in engine.Input, room int) []engine.Value {
	ends, ok := p.rangeEnds(n, in)
	if !ok {
		return nil
	}
	from, to, step := ends[0], ends[1], ends[2]
	if step.Sign() <= 0 {
		p.fail(n, "%s: the step must be more than zero", in.Name)
		return nil
	}
	steps := new(big.Rat).Sub(to, from)
	if steps.Quo(steps, step).Sign() < 0 {
		p.fail(n, "%s: the range runs backward; swap from and to", in.Name)
		return nil
	}
	whole := new(big.Int).Quo(steps.Num(), steps.Denom())
	if !whole.IsInt64() || whole.Int64() >= int64(min(room, maxAxisPoints-p.points)) {
		p.fail(n, "%s: the range takes the axis past the limit of %s values (%s on all axes); use a larger step",
			in.Name, units.Readable(maxAxisLength), units.Readable(maxAxisPoints))
		return nil
	}
	values := make([]engine.Value, whole.Int64()+1)
	p.points += len(values)
	for i := range values {
		number, _ := from.Float64()
		v, err := in.Accept(number)
		if err != nil {
			p.fail(n, "%s: %v", in.Name, err)
			return nil
		}
		values[i] = v
		from.Add(from, step)
	}
	if !p.warnOfMixedUnits(n, in) && !steps.IsInt() {
		end, _ := to.Float64()
		p.warn(n, "%s: the range stops at %s, because no step lands on its end, %s; "+
			"to have the end too, list it after the range",
			in.Name, in.Unit.Of(values[len(values)-1].Num), in.Unit.Of(end))
	}
	return values
}

func (p *parser) rangeEnds(n *yaml.Node, in engine.Input) (ends [3]*big.Rat, ok bool) {
	keys := []string{"from", "to", "step"}
	before := len(p.mistakes)
	given := p.fields(n, "a range of "+in.Name, keys...)
	for i, key := range keys {
		if given[key] == nil {
			p.fail(n, "%s: the range has no %s; write {from: 4, to: 12, step: 1}", in.Name, key)
		} else if text, ok := p.scalar(given[key], in.Name+": "+key); ok {
			var err error
			ends[i], err = units.ParseExact(text, in.Unit)
			if err != nil {
				p.fail(given[key], "%s: %s: %v", in.Name, key, err)
			}
			p.noteBare(given[key], in)
		}
	}
	return ends, len(p.mistakes) == before
}
