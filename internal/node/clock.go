package node

import "time"

// stepTolerance is how far the wall clock may fall behind the steady one between two readings without having been set back.
const stepTolerance = 250 * time.Millisecond

// clock is the node's time.
type clock struct{ last time.Time }

// read returns the wall time, and whether it was set back since the last reading. A step that is shorter than
// the pause between readings leaves the times in order, yet would make an old reading look young.
func (c *clock) read() (now time.Time, steppedBack bool) {
	now = time.Now()
	steady, wall := now.Sub(c.last), now.Round(0).Sub(c.last.Round(0))
	c.last = now
	return now.Round(0), steady-wall > stepTolerance
}
