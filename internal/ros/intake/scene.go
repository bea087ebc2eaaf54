package intake

import (
	"math"
	"slices"

	"fuzzysleec/internal/norm/phrase"
)

// scene is what a generic detector sees in one frame.
type scene struct {
	people, things []object
}

type object struct {
	*class
	score float64
	box   rectangle
}

func (s *scene) add(o object) {
	switch {
	case o.person:
		s.people = append(s.people, o)
	case o.label != "":
		s.things = append(s.things, o)
	}
}

// doubt says why the scene does not show what one person wears, or says nothing when it does.
func (s *scene) doubt(floor float64) phrase.Phrase {
	sure := func(o object) bool { return o.score >= floor }
	worn := func(o object) bool { return sure(o) && o.isClothing() && s.mayBeWorn(&o) }
	switch {
	case anyPair(s.people, twoPeople):
		return phrase.New("shows_several_people")
	case anyPair(s.things, func(a, b *object) bool { return twoWearers(a, b) && s.mayBeWorn(a) && s.mayBeWorn(b) }):
		return phrase.New("shows_several_wearers")
	case slices.ContainsFunc(s.people, sure), slices.ContainsFunc(s.things, worn):
		return phrase.Phrase{}
	case slices.ContainsFunc(s.things, func(o object) bool { return o.unnamed }):
		return phrase.New("shows_only_numbers")
	default:
		return phrase.New("shows_nobody")
	}
}

// mayBeWorn is false for a thing that lies away from the person in view, as a dress over a chair does.
func (s *scene) mayBeWorn(thing *object) bool {
	return len(s.people) == 0 || !thing.box.apartFrom(s.people[0].box)
}

// isClothing leaves out bags and umbrellas, which stand about in an empty room.
func (o *object) isClothing() bool { return o.category != "" && o.category != "accessories" }

// sameOutline is the overlap, as intersection over union, from which two boxes outline one object.
const sameOutline = 0.8

// twoPeople allows for detectors that report one body under two classes, as "person" and "woman".
func twoPeople(a, b *object) bool {
	shared := a.box.shared(b.box)
	oneBody := a.label != b.label && shared > 0 && shared >= sameOutline*(a.box.area()+b.box.area()-shared)
	return !oneBody
}

// twoWearers reports whether one person cannot be wearing both. Layers, as a skirt over leggings, overlap in the image.
func twoWearers(a, b *object) bool {
	if a.label == b.label && (a.category == "dresses" || a.category == "bottoms") {
		return true
	}
	return (sameBodyPart(a.category, b.category) || sameBodyPart(b.category, a.category)) && a.box.apartFrom(b.box)
}

func sameBodyPart(a, b string) bool {
	switch a {
	case "tops", "bottoms":
		return a == b
	case "dresses":
		return slices.Contains([]string{"dresses", "tops", "bottoms", "sleepwear", "underwear", "swimwear"}, b)
	default:
		return false
	}
}

func anyPair(objects []object, test func(a, b *object) bool) bool {
	for i := range objects {
		for j := range i {
			if test(&objects[j], &objects[i]) {
				return true
			}
		}
	}
	return false
}

// rectangle is upright, in pixels. A detector that gives no boxes leaves it with no area.
type rectangle struct {
	left, top, right, bottom float64
}

// outline returns the least upright rectangle around a box.
func outline(b box) rectangle {
	sin, cos := math.Sincos(b.theta)
	dx := (math.Abs(b.width*cos) + math.Abs(b.height*sin)) / 2
	dy := (math.Abs(b.width*sin) + math.Abs(b.height*cos)) / 2
	return rectangle{b.x - dx, b.y - dy, b.x + dx, b.y + dy}
}

func (r rectangle) area() float64 { return max(0, r.right-r.left) * max(0, r.bottom-r.top) }

func (r rectangle) shared(o rectangle) float64 {
	return rectangle{max(r.left, o.left), max(r.top, o.top), min(r.right, o.right), min(r.bottom, o.bottom)}.area()
}

// apartFrom is true when both have an area, and less than a quarter of the smaller lies in the other.
func (r rectangle) apartFrom(o rectangle) bool { return r.shared(o) < min(r.area(), o.area())/4 }
