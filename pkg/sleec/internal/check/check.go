package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"fuzzysleec/internal/text/suggest"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// suggestionBudget bounds the pairs of characters compared in search of likely names, over a whole file.
const suggestionBudget = 50_000_000

// checker resolves names and checks types. Events, rules and values (measures and constants)
// have separate names, and each scale has its own levels.
type checker struct {
	faults     *syntax.Reporter
	events     map[string]syntax.Name
	measures   map[string]*syntax.Measure
	constants  map[string]*syntax.Constant
	scaleOf    map[string]*syntax.Measure // The first scale that has each level.
	legos      bool
	eventNames []string
	valueNames []string
	spent      int // Of suggestionBudget.
}

func check(f *syntax.File, fuzzyWords []string, faults *syntax.Reporter) {
	c := checker{
		faults: faults, events: map[string]syntax.Name{}, measures: map[string]*syntax.Measure{},
		constants: map[string]*syntax.Constant{}, scaleOf: map[string]*syntax.Measure{}, legos: f.Legos,
	}
	for _, event := range f.Events {
		c.declare(c.events, "the event", event)
	}
	c.eventNames = syntax.Texts(f.Events)
	values, scales := map[string]syntax.Name{}, map[string]int{}
	for i, m := range f.Measures {
		m.Index = i
		c.measure(m, values, scales)
		c.compatibility(m, fuzzyWords)
	}
	for _, k := range f.Constants {
		c.constant(k, values)
	}
	rules := map[string]syntax.Name{}
	for _, r := range f.Rules {
		if first, taken := rules[r.Text]; taken {
			faults.Warn(r.At, fmt.Sprintf("the rule on line %d is also named %q, and both run", first.At.Line, r.Text),
				"rename one, to tell their steps apart")
		} else {
			rules[r.Text] = r.Name
		}
		c.event(r.Trigger)
		c.want(syntax.Boolean, r.Guard)
		c.triggerTime(r.Held)
		c.triggerTime(r.Window)
		c.chain(&r.Chain)
	}
	c.analysed(f)
}

// analysed checks the parts of a file that do not run.
func (c *checker) analysed(f *syntax.File) {
	for _, concern := range f.Concerns {
		for _, rules := range concern.Situations {
			c.event(rules[0].Trigger)
			c.want(syntax.Boolean, rules[0].Guard)
			for _, r := range rules {
				c.chain(&r.Chain)
			}
		}
	}
	for _, t := range f.Ties {
		c.event(t.First)
		c.event(t.Second)
		for _, condition := range []*syntax.Expr{t.Left, t.Right, t.StopGuard} {
			c.want(syntax.Boolean, condition)
		}
		if t.For != nil {
			c.want(syntax.Numeric, t.For.Amount)
		}
	}
	for _, alternative := range f.Alternatives {
		c.chain(alternative)
	}
}

// declare adds a name to its scope, and reports whether it is new there.
func (c *checker) declare(scope map[string]syntax.Name, what string, n syntax.Name) bool {
	first, taken := scope[n.Text]
	if !taken {
		scope[n.Text] = n
	} else if n.Text != "" {
		c.faults.Add(n.At, fmt.Sprintf("%s %q is also declared on line %d", what, n.Text, first.At.Line),
			"rename or remove one of them")
	}
	return !taken
}

func (c *checker) measure(m *syntax.Measure, values map[string]syntax.Name, scales map[string]int) {
	if c.declare(values, "the name", m.Name) {
		c.measures[m.Text] = m
		c.valueNames = append(c.valueNames, m.Text)
	}
	if m.Type != syntax.Scale {
		return
	}
	m.Rank = map[string]int{}
	levels := map[string]syntax.Name{}
	for i, level := range m.Levels {
		c.declare(levels, "the level", level)
		m.Rank[level.Text] = i
		c.scaleOf[level.Text] = cmp.Or(c.scaleOf[level.Text], m)
	}
	key := strings.Join(syntax.Texts(m.Levels), ",")
	if _, seen := scales[key]; !seen {
		scales[key] = len(scales)
	}
	m.Scale = scales[key]
}

// compatibility is the paper's test that a vague word rests on descriptive data.
func (c *checker) compatibility(m *syntax.Measure, backed []string) {
	if !m.Fuzzy || slices.Contains(backed, m.Text) {
		return
	}
	fix := `define it under "measures:" in the profile, or remove "fuzzy" if it is measured directly`
	near := suggest.Nearest(m.Text, backed)
	if near != "" {
		fix = fmt.Sprintf("did you mean %q? If not, %s", near, fix)
	} else if len(backed) > 0 {
		fix += "; the words that have data are " + strings.Join(backed, ", ")
	}
	c.faults.Add(m.At, fmt.Sprintf("the fuzzy word %q has no descriptive data behind it", m.Text), fix)
}

// constant works out a constant from numbers and the constants above it.
func (c *checker) constant(k *syntax.Constant, values map[string]syntax.Name) {
	k.Value = math.NaN()
	c.want(syntax.Numeric, k.Definition)
	k.Definition.EachMeasure(func(m *syntax.Measure) {
		c.faults.Add(k.At, fmt.Sprintf("the constant %q depends on the measure %q", k.Text, m.Text),
			"use only numbers and earlier constants")
	})
	if k.Definition != nil && len(c.faults.List) == 0 {
		k.Value = eval.Constant(k.Definition)
	}
	if c.declare(values, "the name", k.Name) {
		c.constants[k.Text] = k
		c.valueNames = append(c.valueNames, k.Text)
	}
}

func (c *checker) chain(ch *syntax.Chain) {
	for _, b := range ch.All() {
		c.want(syntax.Boolean, b.Condition)
		if b.Braced != nil {
			c.chain(b.Braced)
		}
		listed := map[string]bool{}
		for _, a := range b.Actions {
			c.action(a)
			if a.Forbidden || a.Deadline != nil || a.Event.Text == "" {
				continue
			}
			if listed[a.Event.Text] {
				c.faults.Add(a.Event.At, fmt.Sprintf("%q is in this response twice", a.Event.Text), "remove one")
			}
			listed[a.Event.Text] = true
		}
	}
}

func (c *checker) action(a *syntax.Action) {
	c.event(a.Event)
	for _, d := range []*syntax.Duration{a.Earliest, a.Deadline} {
		if d != nil {
			c.want(syntax.Numeric, d.Amount)
		}
	}
	if start, end := c.fixedSeconds(a.Earliest), c.fixedSeconds(a.Deadline); end < 0 || start > end {
		c.faults.Warn(a.Deadline.Amount.At, "this time limit ends before it starts, so it lasts one instant",
			"give a later end")
	}
	if a.Otherwise != nil {
		c.chain(a.Otherwise)
	}
}

// triggerTime checks the time after FOR or TIMES WITHIN, if there is one. It is counted before any measure is read.
func (c *checker) triggerTime(d *syntax.Duration) {
	if d == nil {
		return
	}
	c.want(syntax.Numeric, d.Amount)
	seconds := c.fixedSeconds(d)
	if len(c.faults.List) == 0 && (math.IsNaN(seconds) || seconds < 0) {
		c.faults.Add(d.Amount.At, "the time in a trigger must be fixed, and not below zero",
			"use only numbers, and constants that have a value")
	}
}

// fixedSeconds returns the length of a duration that reads no measure, and otherwise NaN.
func (c *checker) fixedSeconds(d *syntax.Duration) float64 {
	if d == nil || len(c.faults.List) > 0 {
		return math.NaN()
	}
	fixed := true
	d.Amount.EachMeasure(func(*syntax.Measure) { fixed = false })
	if !fixed {
		return math.NaN()
	}
	return eval.Constant(d.Amount) * syntax.Units[d.Unit].Seconds()
}

func (c *checker) event(n syntax.Name) {
	if _, declared := c.events[n.Text]; declared || n.Text == "" {
		return
	}
	if m := c.measures[n.Text]; m != nil {
		fix := "name an event here, and test the measure after IF"
		if c.faults.Dialect {
			fix = `name an event here, and test the measure after "and" or "unless"`
		}
		c.faults.Add(n.At, fmt.Sprintf("%q is a measure, not an event", n.Text), fix)
		return
	}
	declare := "declare it with: " + c.faults.Keyword("EVENT") + " " + syntax.Spell(n.Text)
	c.faults.Add(n.At, fmt.Sprintf("the event %q is not declared", n.Text), c.nearest(n.Text, c.eventNames, declare))
}

// nearest offers the valid name that was probably meant, or else the other fix.
func (c *checker) nearest(got string, valid []string, other string) string {
	if keyword := c.faults.Keyword(strings.ToUpper(got)); keyword != got && c.faults.Reserves(keyword) {
		return "did you mean " + keyword + "?"
	}
	for _, candidate := range valid {
		c.spent += len(got) * len(candidate)
		if c.spent > suggestionBudget {
			return other
		}
	}
	near := suggest.Nearest(got, valid)
	if near != "" {
		return fmt.Sprintf("did you mean %q?", near)
	}
	return other
}
