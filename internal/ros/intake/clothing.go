package intake

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/ros/msg"
	"fuzzysleec/internal/ros/schema"
	"fuzzysleec/internal/signal"
)

// clothingShape is a label in a list of objects, each of which may have a list of guesses.
var clothingShape = shape{
	ratings: []string{"score", "scores", "confidence", "confidences", "conf", "probability", "probabilities", "prob"},
	Want: schema.Want{
		What: "labels", Lists: 2, NeedsList: true,
		Suits: func(k schema.Kind) bool { return k == schema.String || k.IsNumber() },
		Usual: []string{
			"garments[].label", "detections[].class_name",
			"detections[].results[].hypothesis.class_id", "detections[].results[].id",
		},
	},
}

// detection is one object in a message. Its guesses are the message's values up to end, from the previous one's.
type detection struct {
	end   int
	stamp time.Time
	box   box
}

// box is a rectangle in pixels, turned by theta radians about its centre.
type box struct{ x, y, theta, width, height float64 }

// watchDetections takes each item of the first list on the labels' path for an object. A box has the field names of
// vision_msgs or of yolo_msgs.
func (m *message) watchDetections(r *schema.Reader, labelPath string) {
	list, _, _ := strings.Cut(labelPath, "[]")
	b := &m.next.box
	for path, to := range map[string]*float64{
		"center.position.x": &b.x, "center.position.y": &b.y, "center.x": &b.x, "center.y": &b.y,
		"center.theta": &b.theta, "size_x": &b.width, "size_y": &b.height, "size.x": &b.width, "size.y": &b.height,
	} {
		r.Watch(list+"[].bbox."+path, func(v schema.Value) { *to = v.Number() })
	}
	r.WatchStamp(list+"[].", &m.next.stamp)
	r.Watch(list+"[]", func(schema.Value) {
		m.next.end = len(m.values)
		m.detections = append(m.detections, m.next)
	})
}

const (
	// faintScore is the score under which a detection is noise. It is well under the usual floor, because
	// it takes less evidence to suspect a visitor than to call the resident dressed.
	faintScore = 0.2
	// maxObjects bounds the work of comparing each object with every other.
	maxObjects = 256
)

// camera reads what is worn. The project's own type lists that and nothing else. Any other is a generic detector's,
// which shows whoever and whatever is in the room.
type camera struct {
	generic bool
	classes *catalogue
	floor   float64
	scene   scene
	// digits holds a class ID that came as a number.
	digits []byte
}

func newCamera(s Source, messageType string, wardrobe func() *dressing.Wardrobe) *camera {
	return &camera{generic: messageType != msg.ClothingType, classes: newCatalogue(s, wardrobe), floor: s.Floor}
}

var errUnpaired = errors.New("it does not have one score for each label")

func (c *camera) fill(m *message, s *signal.Sample) bool {
	s.Kind = signal.Garments
	switch {
	case m.rated && len(m.ratings) != len(m.values):
		s.Fault = signal.Undecodable(errUnpaired)
	case slices.ContainsFunc(m.values, func(v schema.Value) bool { return len(v.Text) > maxClassIDLength }):
		s.Fault = signal.Fault{State: signal.Malformed, Why: phrase.New("has_long_label", "limit", maxClassIDLength)}
	case c.generic:
		s.Fault = c.observe(m, s)
	default:
		for i := range m.values {
			s.Garments = append(s.Garments, dressing.Garment{Label: c.class(m, i).label, Confidence: m.score(i)})
		}
	}
	return true
}

// score is 1 for a type that has no scores.
func (m *message) score(i int) float64 {
	if !m.rated {
		return 1
	}
	return m.ratings[i].Number()
}

func (c *camera) class(m *message, i int) *class {
	if m.values[i].Kind == schema.String {
		return c.classes.find(m.values[i].Text)
	}
	c.digits = strconv.AppendFloat(c.digits[:0], m.values[i].Number(), 'g', 15, 64)
	return c.classes.find(c.digits)
}

func (c *camera) observe(m *message, s *signal.Sample) signal.Fault {
	if s.Stamp.IsZero() && len(m.detections) > 0 {
		s.Stamp = m.detections[0].stamp
	}
	c.scene.people, c.scene.things = c.scene.people[:0], c.scene.things[:0]
	start := 0
	for i := range m.detections {
		fault := c.add(m, start, &m.detections[i])
		if fault.State != "" {
			return fault
		}
		start = m.detections[i].end
	}
	doubt := c.scene.doubt(c.floor)
	if !doubt.IsZero() {
		return signal.Fault{State: signal.Unclear, Why: doubt}
	}
	for i := range c.scene.things {
		thing := &c.scene.things[i]
		if c.scene.mayBeWorn(thing) {
			s.Garments = append(s.Garments, dressing.Garment{Label: thing.label, Confidence: thing.score})
		}
	}
	return signal.Fault{}
}

// add puts a detection in the scene as the best of its guesses, which begin at start.
func (c *camera) add(m *message, start int, d *detection) signal.Fault {
	best, bestScore := 0, -1.0
	for i := start; i < d.end; i++ {
		score := m.score(i)
		valid := score >= 0 && score <= 1
		if !valid {
			return signal.Fault{State: signal.Impossible, Why: phrase.New("has_impossible_score", "value", score)}
		}
		if score > bestScore {
			best, bestScore = i, score
		}
	}
	switch {
	case bestScore < min(faintScore, c.floor):
	case len(c.scene.people)+len(c.scene.things) == maxObjects:
		return signal.Fault{State: signal.Malformed, Why: phrase.New("has_too_many_objects", "limit", maxObjects)}
	default:
		c.scene.add(object{c.class(m, best), bestScore, outline(d.box)})
	}
	return signal.Fault{}
}
