package replay

import (
	"time"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/record/bag"
	"fuzzysleec/internal/ros/msg"
)

// A silence is sampled for the report once a second, or silenceSamples times if that is less often.
const silenceSamples = 2000

// player is one run: the time, and what waits to be told.
type player struct {
	*Replay
	judge judge
	queue queue
	emit  func(Event) error
	now   time.Time
	// logged is the log time of the message in hand, with the offset. moved is the log time at which now was last set.
	logged, moved int64
	// lost is set from a loss of messages until the time is known again.
	lost bool
}

func (p *player) play(sources []*source, m *bag.Message) {
	first := sources[0]
	isTrigger := first.role == speechRole || first.role == eventRole
	if m.Repeat == bag.Repeated {
		if isTrigger {
			p.note("The recorder repeated a message on " + first.name + " at a split, so it counts only once.")
		}
		return
	}
	p.logged = m.Time + int64(p.offset)
	if !p.Simulated {
		// After a hole the streams come back at once. A request out of the silence shows that they had truly stopped.
		p.reach(p.timeOf(first, m), m.Time, !isTrigger || m.Repeat == bag.MaybeRepeated)
	}
	if isTrigger && m.Repeat == bag.MaybeRepeated {
		p.note("A split starts with a message on " + first.name + " that is the same as an earlier one. " +
			"The bag cannot show whether the recorder repeated it, so it counts as new.")
	}
	for _, s := range sources {
		switch s.role {
		case clockRole:
			p.tick(m)
		case decisionRole, stepRole:
			p.record(s, m.Data)
		case sensorRole:
			p.sense(s, m)
		default:
			p.receive(s, m.Data)
		}
		if !isTrigger && s.role != decisionRole && s.role != stepRole {
			s.stream.beat(p.now)
		}
	}
}

// timeOf returns the robot's time at a message, where there is no /clock to give it. It never goes back.
func (p *player) timeOf(s *source, m *bag.Message) time.Time {
	at := time.Unix(0, m.Time+int64(p.offset))
	if m.Time == 0 && p.bag.Timeless() {
		at = s.stamp(m.Data)
	}
	if at.Before(p.now) {
		return p.now
	}
	return at
}

// reach moves to the time of a message, over any part of the recording that is missing before it.
func (p *player) reach(now time.Time, logged int64, mayEndHole bool) {
	switch {
	case p.lost:
		p.lost = false
		p.leap(now, "Part of the recording is lost here, so earlier readings and timers are forgotten.")
	case mayEndHole && logged-p.moved >= int64(bag.ShortestSilence):
		p.crossSilence(now, p.moved, logged)
	}
	p.moved = logged
	p.moveTo(now)
}

func (p *player) sense(s *source, m *bag.Message) {
	if p.undated && m.Time == 0 && s.stamp(m.Data).IsZero() {
		return
	}
	p.receive(s, m.Data)
	if p.Report != nil {
		p.Report.Notice(p.today.Reading(s.port.Signal, p.now))
	}
}

func (p *player) receive(s *source, data []byte) {
	var other engine.Input
	if p.compared != nil {
		other = p.compared.decode(s.parameter, data)
	}
	p.step(s.port.Decode(data), other, p.now)
}

// step gives each engine its input, and passes on all that follows. No deadline lies before now, so it is one instant.
func (p *player) step(in, otherIn engine.Input, now time.Time) {
	out := p.today.Step(in, now)
	var other []*engine.Decision
	if p.compared != nil {
		other = p.compared.Step(otherIn, now).Decisions
	}
	if len(out.Decisions)+len(other)+len(out.Steps)+len(out.Alerts)+len(out.Notes)+len(out.Replies) > 0 {
		p.tell(out, other, now)
	}
}

func (p *player) tick(m *bag.Message) {
	var clock msg.Clock
	switch {
	case clock.Decode(m.Data) != nil: // The node keeps its time too.
	case clock.Time.Before(p.now):
		p.sample(p.now)
		p.now, p.moved = clock.Time, m.Time
		p.step(engine.Reset{}, engine.Reset{}, p.now)
	default:
		p.reach(clock.Time, m.Time, true)
	}
}

func (p *player) lose(m *bag.Message) {
	last := time.Unix(0, m.Time).Add(p.offset)
	if !p.Simulated && last.After(p.now) {
		p.reach(last, m.Time, true)
	}
	p.forget()
	p.lost = true
}

// forget drops what missing messages may have changed: a resident who was dressed may no longer be. The node's own
// timers ran on, so the engines' word of dropping them is not passed on.
func (p *player) forget() {
	p.step(engine.Finish{}, engine.Finish{}, p.now)
	p.sample(p.now)
	for _, s := range p.sides {
		s.Step(engine.Reset{}, p.now)
	}
}

// finish lets time run to the end of the recording, whose last message may be on any topic.
func (p *player) finish() {
	end := p.bag.End.Add(p.offset)
	if !p.Simulated && end.After(p.now) {
		p.reach(end, p.bag.End.UnixNano(), true)
	}
	p.step(engine.Finish{}, engine.Finish{}, p.now)
	if p.Report != nil {
		p.Report.Sample(p.now, p.today.Evidence(p.now))
	}
}

// moveTo lets time pass. The report samples the moment that ends, with all its messages in, and then any silence.
func (p *player) moveTo(now time.Time) {
	if p.Report != nil {
		step := max(time.Second, now.Sub(p.now)/silenceSamples)
		for t := p.now; t.Before(now); t = t.Add(step) {
			p.advance(t)
			p.sample(t)
		}
	}
	p.now = now
	p.advance(now)
}

func (p *player) sample(t time.Time) {
	if p.Report != nil && p.Report.Due(t) {
		p.Report.Sample(t, p.today.Evidence(t))
	}
}

// advance wakes at each deadline up to now, as the node does.
func (p *player) advance(now time.Time) {
	for {
		next, found := now, false
		for _, s := range p.sides {
			if due, ok := s.NextDeadline(); ok && !due.After(next) {
				next, found = due, true
			}
		}
		if !found {
			return
		}
		p.step(nil, nil, next)
	}
}
