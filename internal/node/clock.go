package node

import "time"

// stepTolerance is how far the wall clock may fall behind the steady one between two readings without having been set back.
const stepTolerance = 250 * time.Millisecond

// clock is the node's time.
type clock interface {
	// read returns the time, and whether it went back since the last reading.
	read() (now time.Time, wentBack bool)
}

// wallClock is the machine's time.
type wallClock struct {
	// source returns the wall time, and the time on a clock that nobody sets.
	source func() (time.Time, time.Duration)
	wall   time.Time
	steady time.Duration
}

func newWallClock() *wallClock {
	start := time.Now()
	return &wallClock{source: func() (time.Time, time.Duration) {
		now := time.Now()
		return now.Round(0), now.Sub(start)
	}}
}

// read also finds a step back that is shorter than the pause between two readings.
// That leaves the times in order, yet would make an old reading look young.
func (c *wallClock) read() (time.Time, bool) {
	wall, steady := c.source()
	passed := wall.Sub(c.wall)
	wentBack := passed < 0 || steady-c.steady-passed > stepTolerance
	c.wall, c.steady = wall, steady
	return wall, wentBack
}

// simClock is the time on /clock. It stands still between messages, and at 0 before the first.
type simClock struct {
	now               time.Time
	started, wentBack bool
}

func (c *simClock) set(now time.Time) {
	c.wentBack = c.wentBack || now.Before(c.now)
	c.now, c.started = now, true
}

func (c *simClock) read() (time.Time, bool) {
	wentBack := c.wentBack
	c.wentBack = false
	return c.now, wentBack
}
