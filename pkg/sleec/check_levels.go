package sleec

import (
	"fmt"
	"math"
)

// LEGOS-SLEEC holds a level as its place in its scale, counted from 0, and its published rules rely on that.
// Each function here deals with one such comparison, and reports whether it met one.

// borrowedLevel reads a level of another scale as the one in the same place.
func (c *checker) borrowedLevel(scale, level *expr) bool {
	owner, levels := c.scaleOf[level.text], scale.measure.levels
	if !c.legos || owner == nil || owner.rank[level.text] >= len(levels) {
		return false
	}
	rank := owner.rank[level.text]
	own := levels[rank].text
	c.faults.warn(level.at, fmt.Sprintf("%q is a level of %q, so it is read as the level of %q in the same place", level.text, owner.text, scale.text),
		"write "+own)
	level.text, level.value = own, float64(rank)
	return true
}

// constantAsLevel reads a constant that a scale is compared with as a place in the scale, or past its top.
func (c *checker) constantAsLevel(e *expr) bool {
	scale, level := e.operands[0], e.operands[1]
	m, k := c.measures[scale.text], c.constants[level.text]
	if !c.legos || m == nil || m.typ != Scale || k == nil || k.value < 0 || k.value != math.Trunc(k.value) {
		return false
	}
	c.resolve(scale)
	top := float64(len(m.levels) - 1)
	if k.value > top && e.relation&less == 0 {
		e.text, e.relation = ">", greater
	} else if k.value > top {
		e.text, e.relation = "<=", less|equal
	}
	level.op, level.value = opFixed, min(k.value, top)
	level.text = m.levels[int(level.value)].text
	c.faults.warn(level.at, fmt.Sprintf("%q is a number, so this is read as %s", k.text, printExpr(e)), "compare the scale with one of its levels")
	return true
}

// twoLevels compares two levels of one scale.
func (c *checker) twoLevels(left, right *expr) bool {
	m := c.scaleOf[left.text]
	isLevel := func(e *expr) bool {
		_, listed := m.rank[e.text]
		return listed && e.op == opName && c.measures[e.text] == nil && c.constants[e.text] == nil
	}
	if m == nil || !isLevel(left) || !isLevel(right) {
		return false
	}
	left.op, left.value = opFixed, float64(m.rank[left.text])
	right.op, right.value = opFixed, float64(m.rank[right.text])
	return true
}
