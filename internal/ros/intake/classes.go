package intake

import (
	"strings"

	"fuzzysleec/internal/norm/dressing"
)

// class is what a detector's class ID stands for.
type class struct {
	label  string
	person bool
	// category is the garment's, or "" for anything that is no garment.
	category string
	// unnamed marks a number that the class map lacks.
	unnamed bool
}

// Bounds on what a catalogue remembers, whatever a detector sends.
const (
	maxClasses       = 2048
	maxClassIDLength = 256
)

// catalogue looks each class ID up once, so that a frame costs no allocation.
type catalogue struct {
	labels   map[string]string
	persons  map[string]bool // by dressing.Key
	wardrobe func() *dressing.Wardrobe
	// known holds the answers that came from knownIn. A reload brings another wardrobe.
	known   map[string]*class
	knownIn *dressing.Wardrobe
}

func newCatalogue(s Source, wardrobe func() *dressing.Wardrobe) *catalogue {
	c := &catalogue{labels: s.Classes, persons: map[string]bool{}, wardrobe: wardrobe, known: map[string]*class{}}
	for _, label := range s.PersonLabels {
		c.persons[dressing.Key(label)] = true
	}
	return c
}

func (c *catalogue) find(id []byte) *class {
	w := c.wardrobe()
	if w != c.knownIn || len(c.known) >= maxClasses {
		c.knownIn = w
		clear(c.known)
	}
	found, ok := c.known[string(id)]
	if !ok {
		found = c.describe(string(id))
		c.known[string(id)] = found
	}
	return found
}

func (c *catalogue) describe(id string) *class {
	label := labelOf(c.labels, id)
	return &class{
		label:    label,
		person:   c.persons[dressing.Key(label)] || c.persons[dressing.Key(id)],
		category: c.knownIn.Assess([]dressing.Garment{{Label: label}}, 0).Items[0].Category,
		unnamed:  label != "" && strings.Trim(label, "0123456789. ") == "",
	}
}

// labelOf applies the class map. Detectors that keep their classes in a float tensor write 3 as "3.0".
func labelOf(labels map[string]string, id string) string {
	for _, key := range [...]string{id, strings.TrimSuffix(strings.TrimSpace(id), ".0")} {
		if label, ok := labels[key]; ok {
			return label
		}
	}
	return id
}
