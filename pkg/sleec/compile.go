package sleec

import (
	"slices"
	"strings"
)

// compile works out, once, what every decision on a checked tree would otherwise repeat.
func compile(f file) *Program {
	p := &Program{file: f, triggered: make(map[string][]*rule, len(f.events))}
	for _, event := range f.events {
		p.triggered[event.text] = nil
	}
	for _, r := range f.rules {
		p.triggered[r.trigger.text] = append(p.triggered[r.trigger.text], r)
		r.chain.prepare()
	}
	return p
}

func (c *chain) prepare() {
	final, keyword := resultOf(&c.final), "IF "
	for _, b := range c.branches {
		b.label = keyword + printExpr(b.condition)
		b.sameAsElse = resultOf(b) == final
		keyword = "ELSE IF "
	}
	if len(c.branches) == 0 {
		c.final.label = "THEN"
	} else if c.final.stated {
		c.final.label = "ELSE"
	}
	if c.fallback.stated {
		c.fallback.label = "WHEN UNKNOWN"
	}
}

// resultOf returns a text that is equal for responses with the same actions, in any order.
func resultOf(b *branch) string {
	actions := make([]string, len(b.actions))
	for i, a := range b.actions {
		var out printer
		out.action(a)
		actions[i] = out.String()
	}
	slices.Sort(actions)
	return strings.Join(actions, " AND ")
}
