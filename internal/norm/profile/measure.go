package profile

import (
	"fmt"
	"slices"
	"strings"

	"fuzzysleec/internal/text"
	"fuzzysleec/pkg/sleec"
)

// ownWords are the vague words that every profile defines, with the section that defines each.
var ownWords = map[string]string{"dressed": "dressing", "highlyDistressed": "distress"}

// FuzzyWords returns the vague words that the profile gives a meaning to. A nil profile has those that all have.
func (p *Profile) FuzzyWords() []string {
	if p == nil {
		return sortedKeys(ownWords)
	}
	return slices.Concat(sortedKeys(ownWords), sortedKeys(p.Measures))
}

// Fits checks the profile's measures against a rule file's declarations. The file need not declare them all.
func (p *Profile) Fits(program *sleec.Program) error {
	if p == nil {
		return nil
	}
	var faults text.Faults
	for _, declared := range program.Measures() {
		for _, name := range sortedKeys(p.Measures) {
			word := p.Measures[name]
			misfit := word.misfit(declared)
			if misfit != "" {
				faults.Add(p.Name, word.Line, "measures.%s: %s", name, misfit)
			}
		}
	}
	return faults.Err()
}

func (w *Word) misfit(declared sleec.Measure) string {
	at := fmt.Sprintf("%s:%d", declared.Position.File, declared.Position.Line)
	switch {
	case w.Index(declared.Name) >= 0 && declared.Type != sleec.Numeric:
		return fmt.Sprintf("the input %s is a number, but %s declares it as %s; rename the input", declared.Name, at,
			declared.Type)
	case declared.Name != w.Name:
	case declared.Type == sleec.Numeric:
		return fmt.Sprintf("%s declares it as numeric; a fuzzy model can back only a boolean or a scale", at)
	case declared.Type == sleec.Boolean && w.Levels != nil:
		return fmt.Sprintf("has levels, but %s declares it as boolean; give one threshold and no levels", at)
	case !slices.Equal(declared.Levels, w.Levels):
		return fmt.Sprintf("%s declares a scale of other levels; write levels: [%s], with a threshold between each two",
			at, strings.Join(declared.Levels, ", "))
	}
	return ""
}

func (d *draft) readMeasure(name string, section text.Node) {
	if home, taken := ownWords[name]; taken {
		section.Fault("every profile defines this word; change it under %q", home)
		return
	}
	m := d.newWord(name)
	before := len(d.faults)
	m.readWith(section, text.Readers{
		"threshold":  m.addThreshold,
		"thresholds": m.readThresholds,
		"levels":     m.readLevels,
	})
	if len(d.faults) == before {
		m.checkCounts(section)
	}
	d.measures = append(d.measures, m)
}

func (w *wordDraft) readThresholds(list text.Node) {
	for _, item := range list.Items() {
		w.addThreshold(item)
	}
}

func (w *wordDraft) addThreshold(n text.Node) {
	x, ok := n.Number()
	last := len(w.thresholds) - 1
	if ok && last >= 0 && x <= w.thresholds[last].value {
		n.Fault("%v comes after %v; give the thresholds in rising order, with a point in any decimal", x,
			w.thresholds[last].value)
	} else if ok {
		w.thresholds = append(w.thresholds, threshold{x, n})
	}
}

func (w *wordDraft) readLevels(list text.Node) {
	before := len(*list.Source.Faults)
	list.EachText(func(level string, n text.Node) {
		if slices.Contains(w.levels, level) {
			n.Fault("%s is listed twice; keep only one", level)
		}
		w.levels = append(w.levels, level)
	})
	if len(*list.Source.Faults) == before && len(w.levels) < 2 {
		list.Fault("a scale needs two levels or more; list them as the rule file does, lowest first")
	}
}

func (w *wordDraft) checkCounts(section text.Node) {
	switch {
	case w.levels == nil && len(w.thresholds) != 1:
		section.Fault("needs one threshold for a boolean, or levels and thresholds for a scale; " +
			"add, for example, threshold: 0.5")
	case w.levels != nil && len(w.thresholds) != len(w.levels)-1:
		section.Fault("has %d levels, so it needs %d thresholds, not %d; "+
			"give one between each two levels, as thresholds: [...]",
			len(w.levels), len(w.levels)-1, len(w.thresholds))
	}
}

func (d *draft) buildMeasures() map[string]*Word {
	measures := map[string]*Word{}
	for _, m := range d.measures {
		measures[m.output] = m.build()
	}
	for _, w := range append(slices.Clip(d.measures), d.distress) {
		for _, in := range w.inputs {
			if in.Name != w.output && measures[in.Name] != nil && (!w.isDistress || !isVital(in.Name)) {
				w.at.Fault("the input %s is itself a measure here, but an input is a number; rename one", in.Name)
			}
		}
	}
	return measures
}

// measureSettings lists all that affects a measure's value, in a fixed form, for the hash.
func (d *draft) measureSettings() []string {
	var lines []string
	for _, m := range d.measures {
		lines = append(lines, fmt.Sprintf("measure %q %q %q", m.output, m.levels, m.settings()))
	}
	for _, s := range d.sensors {
		lines = append(lines, s.settings()...)
	}
	slices.Sort(lines)
	return lines
}
