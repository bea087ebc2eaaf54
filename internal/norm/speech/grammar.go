package speech

import (
	"fmt"
	"maps"
	"slices"

	"fuzzysleec/internal/text"
	"fuzzysleec/internal/text/suggest"
)

// grammar compiles the phrases of a language file for one direction, opening or closing.
type grammar struct {
	*builder
	sources  map[string]text.Node
	compiled map[string]pattern
	// started holds the phrases whose compiling has begun.
	started map[string]bool
	// directed holds the phrases that differ by direction, and directedUses counts the references to them.
	directed     map[string]bool
	directedUses int
}

// newGrammar compiles every phrase of the sections, so that an unused one is checked too. Those that do not depend
// on the direction's own section go into shared, and are not compiled again for the other direction.
func newGrammar(b *builder, shared map[string]pattern, direction text.Node, sections ...text.Node) *grammar {
	g := &grammar{b, map[string]text.Node{}, maps.Clone(shared), map[string]bool{}, map[string]bool{}, 0}
	for _, section := range append(sections, direction) {
		section.Entries(func(name string, phrase text.Node) {
			if builtIn[name] != nothing || g.sources[name].YAML != nil {
				phrase.Fault("<%s> already has a meaning; give this phrase another name", name)
			}
			g.sources[name], g.directed[name] = phrase, section == direction
		})
	}
	for _, name := range slices.Sorted(maps.Keys(g.sources)) {
		_, _ = g.phrase(name) // It exists and is not being compiled, and its own faults go to its source.
		if !g.directed[name] {
			shared[name] = g.compiled[name]
		}
	}
	return g
}

func (g *grammar) phrase(name string) (pattern, error) {
	p, compiled := g.compiled[name]
	usesBefore := g.directedUses
	if g.directed[name] {
		g.directedUses++
	}
	switch {
	case compiled:
		return p, nil
	case g.started[name]:
		return nothing, fmt.Errorf("<%s> is defined by itself; use * or + to repeat", name)
	case g.sources[name].YAML == nil:
		names := slices.Concat(slices.Sorted(maps.Keys(g.sources)), slices.Sorted(maps.Keys(builtIn)))
		return nothing, fmt.Errorf("there is no phrase <%s>; %s", name, suggest.Fix(name, names))
	}
	g.started[name] = true
	p = g.choice(g.scope().patterns(g.sources[name])...)
	g.directed[name] = g.directedUses > usesBefore
	p.isPhrase = p.to > p.from
	g.compiled[name] = p
	return p, nil
}

func (g *grammar) scope() scope { return scope{g.phrase, g.builder} }

// patterns parses each line of a value.
func (s scope) patterns(n text.Node) (found []pattern) {
	for _, line := range lines(n) {
		found = append(found, s.parse(n, line))
	}
	return found
}

// parse reads one line of the value n.
func (s scope) parse(n text.Node, line Text) pattern {
	p := parser{scope: s, tokens: patternToken.FindAllString(line.Value, -1)}
	found := p.alternatives("")
	if p.err != nil {
		n.Source.Fault(line.Line, "%v", p.err)
	}
	return found
}

// wildcard resolves the phrases that a room's name may use.
func wildcard(name string) (pattern, error) {
	p, found := builtIn[name]
	if found && p.op == opWord {
		return p, nil
	}
	return nothing, fmt.Errorf("the name of a room cannot use <%s>; use words, <word>, <name> or <number>", name)
}
