package intake

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"fuzzysleec/internal/ros/msg"
	"fuzzysleec/internal/ros/schema"
)

// message is what has been read from the latest message on a topic. It is valid for as long as the bytes are.
type message struct {
	stamp time.Time
	// values holds the wanted field, once for each item if it is in a list. ratings holds how far each is trusted.
	values, ratings []schema.Value
	// rated is set when the layout that was read has ratings.
	rated bool
	// detections groups the values by the object that they name. The next one is being read.
	detections []detection
	next       detection

	// readers has one for each layout that the type may have, the likeliest first.
	readers []reader
}

type reader struct {
	*schema.Reader
	rated bool
}

// shape says what an input needs of a message, whatever its type.
type shape struct {
	schema.Want
	// ratings lists the names that a field may have which says how far the value is trusted.
	ratings []string
	// optional is set when a message will do that has no such field.
	optional bool
}

// open prepares to read a port's messages.
func open(p *Port, s Source, needs shape, recorded schema.Source) (*message, error) {
	layouts, err := schema.Layouts(p.Topic.Type, recorded)
	if err != nil {
		return nil, fmt.Errorf("parameter %s.type: %w", p.Name, err)
	}
	if p.Topic.Type == detectionsType { // One robot may hold nodes of several releases.
		layouts = append(layouts, schema.KnownLayouts(detectionsType)...)
	}
	m := &message{}
	var first error
	for _, layout := range layouts {
		path, err := layout.Choose(s.Field, needs.Want)
		first = cmp.Or(first, err)
		if err == nil || needs.optional {
			m.watch(layout, path, needs)
		}
	}
	if len(m.readers) == 0 {
		return nil, fmt.Errorf("parameter %s.field: %w", p.Name, first)
	}
	return m, nil
}

func (m *message) watch(layout *schema.Type, path string, needs shape) {
	r := schema.NewReader(layout)
	r.Exact = layout.Name == detectionsType
	r.WatchStamp("", &m.stamp)
	r.Watch(path, func(v schema.Value) { m.values = append(m.values, v) })
	rated := r.Watch(ratingPath(layout, path, needs.ratings), func(v schema.Value) { m.ratings = append(m.ratings, v) })
	if needs.NeedsList && layout.Name != msg.ClothingType {
		m.watchDetections(r, path)
	}
	m.readers = append(m.readers, reader{r, rated})
}

// ratingPath finds a number with one of the names beside a field, or else beside what holds that field. Beside an item
// of a list, it is the same item of another list, or one number for them all.
func ratingPath(layout *schema.Type, path string, names []string) string {
	for path != "" {
		start := strings.LastIndexByte(path, '.') + 1
		index := strings.TrimLeftFunc(path[start:], func(r rune) bool { return r != '[' })
		for _, name := range names {
			for _, candidate := range []string{path[:start] + name + index, path[:start] + name} {
				kind, _ := layout.KindOf(candidate)
				if kind.IsNumber() {
					return candidate
				}
			}
		}
		path = strings.TrimSuffix(path[:start], ".")
	}
	return ""
}

// read takes the first layout that fits the bytes.
func (m *message) read(data []byte) error {
	var first error
	for i, r := range m.readers {
		m.stamp, m.rated = time.Time{}, r.rated
		m.next = detection{} // On a line of its own, it is cleared in place and not copied.
		m.values, m.ratings, m.detections = m.values[:0], m.ratings[:0], m.detections[:0]
		err := r.Read(data)
		if err != nil {
			first = cmp.Or(first, err)
			continue
		}
		if r.Exact { // It cannot take another layout's bytes, so it may as well be tried first.
			m.readers[0], m.readers[i] = m.readers[i], m.readers[0]
		}
		return nil
	}
	return first
}

// trusted reports whether a value reaches a floor. The last rating also covers any values past it, so that one may
// stand for a whole batch. A value with no rating is taken as it is.
func (m *message) trusted(i int, floor float64) bool {
	return len(m.ratings) == 0 || floor <= 0 || m.ratings[min(i, len(m.ratings)-1)].Number() >= floor
}
