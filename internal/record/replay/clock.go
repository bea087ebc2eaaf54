package replay

import (
	"errors"
	"fmt"
	"time"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/record/bag"
	"fuzzysleec/internal/ros/msg"
	"fuzzysleec/internal/ros/output"
)

const (
	// A stamp votes for the clock that it is nearer to by at least voteMargin. A lead of enoughVotes settles it.
	voteMargin  = time.Second
	enoughVotes = 32
	// enoughMessages is how many are looked at in a bag with no /clock.
	enoughMessages = 256
)

var errSettled = errors.New("the rest of the bag would tell no more")

// poll asks the first messages of a bag what clock they follow.
type poll struct {
	clock   time.Time
	started bool
	// first is the first time on /clock, and lead is by how many votes /clock is ahead of the log time.
	first time.Time
	lead  int
	// early is the last stamp before /clock starts, with its log time.
	early [2]time.Time
	// simulated names a topic whose stamps are in simulated time, though its log times are not.
	simulated string
	// atZero counts the messages with a log time of 0, and dated is the first log time after them.
	atZero int
	dated  time.Time
	// tickAtZero is set when /clock is among them.
	tickAtZero bool
	leads      leads
}

// scan visits the messages of some sources until visit has seen enough.
func (r *Replay) scan(sources []*source, visit func(s *source, m *bag.Message) (enough bool)) error {
	topics, readers := wants(sources)
	err := r.bag.Read(topics, func(m *bag.Message) error {
		if m.Want != bag.Lost && m.Repeat == bag.Original && visit(readers[m.Want][0], m) {
			return errSettled
		}
		return nil
	})
	if errors.Is(err, errSettled) {
		return nil
	}
	return err
}

// chooseClock works out how the robot's time follows from the recording.
func (r *Replay) chooseClock() error {
	clock := r.only(clockRole)
	p, seen := poll{leads: leads{}}, 0
	insisted := r.Settings.UseSimTime || r.bag.Timeless()
	err := r.scan(r.sources, func(s *source, m *bag.Message) bool {
		p.take(s, m)
		seen++
		if len(clock.topics) == 0 {
			return seen >= enoughMessages+p.atZero || r.bag.Timeless() && !p.early[0].IsZero()
		}
		return p.started && (insisted || max(p.lead, -p.lead) >= enoughVotes)
	})
	if err != nil {
		return err
	}
	r.Simulated, r.start = p.started && (insisted || p.lead > 0), r.bag.Start
	r.warnOfClock(&p, clock)
	r.findUndated(&p)
	switch {
	case r.Simulated:
		r.start = p.first // A recorder often joins /clock a moment after the sensors.
		return nil
	case r.bag.Timeless() && !p.early[0].IsZero():
		r.start = p.early[0]
	}
	clock.topics = nil
	return r.findOffset(p.leads)
}

func (r *Replay) warnOfClock(p *poll, clock *source) {
	recorded := len(clock.topics) > 0
	switch {
	case r.bag.Timeless():
		r.warn("every log time is 0, so the messages are taken in their stored order, and time passes only as their "+
			"own stamps show", "this happens when ros2 bag record has --use-sim-time and hears no /clock")
	case recorded && clock.topics[0].Rewinds:
		r.warn("the log time of /clock goes back, as when a simulation is reset while ros2 bag record has "+
			"--use-sim-time", "messages are replayed in order of log time, so such runs are mixed")
	case !recorded && p.simulated != "":
		r.warn(p.simulated+" is stamped in simulated time, so its messages count as too old",
			"to replay a simulation, record /clock too: this bag has none; "+r.offer(clock))
	case !recorded && r.Settings.UseSimTime && r.bag.Messages > 0:
		r.warn("use_sim_time is set, but the bag has no /clock, so the times of recording are used", "")
	}
}

// findUndated notices messages that a recorder on simulated time logged at 0, because it had not yet heard /clock.
// A recording may also truly start at 0, but then its clock does too.
func (r *Replay) findUndated(p *poll) {
	clockWasLate := p.started && !p.tickAtZero && p.first.UnixNano() > int64(voteMargin)
	if p.atZero == 0 || p.dated.IsZero() || !clockWasLate && bag.Simulated(p.dated) {
		return
	}
	r.undated, r.start = true, p.dated
	r.warn(fmt.Sprintf("the first messages (%d) were logged at time 0, before the recorder had heard /clock, so any "+
		"reading among them that has no stamp of its own counts as unknown", p.atZero),
		"start the simulation before the recorder, or record without --use-sim-time")
}

// stamp returns a message's own time, or the zero time. The replay itself reports a message that is malformed.
func (s *source) stamp(data []byte) time.Time {
	switch s.role {
	case clockRole:
		return time.Time{}
	case decisionRole:
		var d output.Decision
		_ = d.Decode(data)
		return d.Time
	case stepRole:
		var step output.Step
		_ = step.Decode(data)
		return step.Time
	default:
	}
	switch in := s.port.Decode(data).(type) {
	case engine.Sense:
		return in.Stamp
	case engine.Transcript:
		return in.Stamp
	}
	return time.Time{}
}

func (p *poll) take(s *source, m *bag.Message) {
	logged, stamp := time.Unix(0, m.Time), s.stamp(m.Data)
	if m.Time == 0 {
		p.atZero++
		p.tickAtZero = p.tickAtZero || s.role == clockRole
	} else if p.dated.IsZero() {
		p.dated = logged
	}
	if s.role == clockRole {
		p.tick(m.Data)
	}
	if stamp.IsZero() {
		return
	}
	if p.simulated == "" && bag.Simulated(stamp) && !bag.Simulated(logged) {
		p.simulated = s.name
	}
	p.leads.add(s, stamp, logged)
	p.vote(stamp, logged)
}

func (p *poll) tick(data []byte) {
	var next msg.Clock
	if next.Decode(data) != nil {
		return
	}
	p.clock = next.Time
	if !p.started {
		p.started, p.first = true, next.Time
		p.vote(p.early[0], p.early[1])
	}
}

func (p *poll) vote(stamp, logged time.Time) {
	nearer := stamp.Sub(logged).Abs() - stamp.Sub(p.clock).Abs()
	switch {
	case stamp.IsZero() || p.started && logged.UnixNano() == 0:
	case !p.started:
		p.early = [2]time.Time{stamp, logged}
	case nearer >= voteMargin:
		p.lead++
	case nearer <= -voteMargin:
		p.lead--
	}
}
