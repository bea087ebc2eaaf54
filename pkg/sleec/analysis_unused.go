package sleec

import "fmt"

// findUnused reports the declarations that nothing refers to. Each trace shows that nothing follows from one.
func (a *analyst) findUnused() {
	f := &a.program.file
	events, values := f.references()
	unused := func(what string, n name, line TraceLine) {
		if a.afford(1) {
			a.report(FindingUnused, n.at, []string{n.text}, []TraceLine{line},
				fmt.Sprintf("the %s %s is unused", what, n.text), "remove it, or write the rule that needs it")
		}
	}
	for _, event := range f.events {
		if !events[event.text] {
			unused("event", event, TraceLine{Event: event.text})
		}
	}
	for _, m := range f.measures {
		if !values[m.text] {
			unused("measure", m.name, TraceLine{Set: map[string]Value{m.text: m.decode(0)}})
		}
	}
	for _, k := range f.constants {
		if !values[k.text] {
			unused("constant", k.name, TraceLine{})
		}
	}
}

// references returns the names of the events, and of the measures and constants, that the file uses.
func (f *file) references() (events, values map[string]bool) {
	events, values = map[string]bool{}, map[string]bool{}
	read := func(e *expr) {
		if e.op == opMeasure || e.op == opFixed {
			values[e.text] = true
		}
	}
	follow := func(c *chain) {
		c.eachExpr(read)
		c.eachAction(func(act *action) { events[act.event.text] = true })
	}
	for _, r := range f.rules {
		events[r.trigger.text] = true
		r.guard.walk(read)
		follow(&r.chain)
	}
	for _, k := range f.constants {
		k.definition.walk(read)
	}
	for _, event := range f.aside.events {
		events[event.text] = true
	}
	for _, condition := range f.aside.conditions {
		condition.walk(read)
	}
	for _, c := range f.aside.chains {
		follow(c)
	}
	return events, values
}
