// Package trace plays a trace of measures and events to an engine. It streams: memory does not grow with
// the trace. docs/running-rules.md describes the format.
package trace

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/text/suggest"
	"fuzzysleec/internal/text/textfile"
)

// MaxLine is the longest line of a trace, in bytes.
const MaxLine = 1 << 20

// Start is the engine's time at the start of a trace.
var Start = time.Unix(0, 0)

// A Listener is told what happens, in time order.
type Listener interface {
	// Set gives a value of the trace, or a measure that follows from it, in words.
	Set(t time.Duration, name, value string)
	Event(t time.Duration, name string)
	Output(out engine.Output)
}

// Player plays a trace to an engine that has not yet taken a step.
type Player struct {
	Engine   *engine.Engine
	Listener Listener
	// Events are those that the trace may report although the rules do not declare them.
	Events []string

	now time.Duration
}

// Play runs the trace that messages call name, and stops at the first line that it cannot use.
// It returns the time of the last line.
func (p *Player) Play(name string, r io.Reader) (end time.Duration, err error) {
	p.step(nil)
	lines, number := bufio.NewScanner(textfile.NewReader(r)), 0
	lines.Buffer(nil, MaxLine+1)
	for lines.Scan() {
		number++
		if err := p.play(lines.Bytes()); err != nil {
			return 0, fmt.Errorf("%s:%d: %w", name, number, err)
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return 0, fmt.Errorf("%s:%d: the line is longer than the limit of %d MiB; put one object on each line",
			name, number+1, MaxLine>>20)
	}
	if err := lines.Err(); err != nil {
		return 0, err
	}
	// No more reports can come at the last time, so a deadline that falls on it is missed.
	p.passTime(Start.Add(p.now + 1))
	return p.now, nil
}

func (p *Player) step(in engine.Input) { p.Listener.Output(p.Engine.Step(in, Start.Add(p.now))) }

// passTime wakes at each deadline, as the node does.
func (p *Player) passTime(now time.Time) {
	for due, ok := p.Engine.NextDeadline(); ok && !due.After(now); due, ok = p.Engine.NextDeadline() {
		p.Listener.Output(p.Engine.Step(nil, due))
	}
}

func (p *Player) play(text []byte) error {
	text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
	if len(text) == 0 || text[0] == '#' || bytes.HasPrefix(text, []byte("//")) {
		return nil
	}
	l, err := parseLine(text)
	if err != nil {
		return err
	}
	if l.time < p.now {
		return fmt.Errorf("the time %s is before %s, on an earlier line; put the lines in time order",
			Seconds(l.time), Seconds(p.now))
	}
	p.now = l.time
	p.passTime(Start.Add(p.now))
	err = p.set(l.set)
	if err != nil || l.event == "" {
		return err
	}
	if !p.Engine.Norm().Declares(l.event) && !slices.Contains(p.Events, l.event) {
		valid := p.Engine.Norm().Program.Events()
		return fmt.Errorf("the event %q is not declared; %s", short(l.event), suggest.Fix(l.event, valid))
	}
	p.Listener.Event(p.now, l.event)
	p.step(engine.Event(l.event))
	return nil
}
