// Package node runs a room on live topics, over a bus.Bus.
package node

import (
	"context"
	"time"

	"go.uber.org/zap"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/params"
	"fuzzysleec/internal/room"
)

// requestsPerTurn bounds one turn, so that a flood of requests does not keep the node from its other work.
const requestsPerTurn = 64

// Node is the curtain node. Run's goroutine owns all of it.
type Node struct {
	bus        bus.Bus
	log        *zap.Logger
	clock      clock
	room       *room.Room
	sensors    []input
	transcript input
	out        *outputs
}

type input struct {
	room.Port
	sub bus.Subscription
}

// New creates the node's topics.
func New(b bus.Bus, s params.Settings, norm *curtain.Norm, log *zap.Logger) (*Node, error) {
	r, err := room.New(s, norm)
	if err != nil {
		return nil, err
	}
	n := &Node{bus: b, log: log, room: r}
	// Outputs come first: a peer that has found an input can then be heard answering.
	if n.out, err = newOutputs(b, log); err != nil {
		return nil, err
	}
	for _, port := range n.room.Sensors {
		in, err := n.subscribe(port)
		if err != nil {
			return nil, err
		}
		n.sensors = append(n.sensors, in)
	}
	if n.transcript, err = n.subscribe(n.room.Triggers[0]); err != nil {
		return nil, err
	}
	if !curtain.Number(s.Age).Known() {
		log.Warn("the resident's age is unknown, so distress is only a range; set it with -p age:=N")
	}
	log.Info("ready", zap.String("node", b.Name()), zap.String("profile", norm.Profile().Name), zap.String("rules_hash", norm.RulesHash()))
	return n, nil
}

func (n *Node) subscribe(port room.Port) (input, error) {
	sub, err := n.bus.Subscribe(port.Topic)
	if err != nil {
		return input{}, err
	}
	n.log.Info("listening", zap.String("topic", sub.Name()), zap.String("type", port.Topic.Type))
	return input{port, sub}, nil
}

// Run serves until ctx ends.
func (n *Node) Run(ctx context.Context) error {
	defer context.AfterFunc(ctx, n.bus.Wake)()
	for ctx.Err() == nil {
		if err := n.bus.Wait(-1); err != nil {
			return err
		}
		n.turn()
	}
	return nil
}

// turn answers the requests that wait. Each is taken before the readings are,
// so that every reading which arrived ahead of it counts.
func (n *Node) turn() {
	for range requestsPerTurn {
		data, ok := n.take(n.transcript)
		for _, in := range n.sensors {
			n.drain(in)
		}
		if !ok {
			return
		}
		n.receive(n.transcript, data)
	}
}

// drain takes at most one queue's worth, so that a flood on one topic starves no other.
func (n *Node) drain(in input) {
	for range in.Topic.Depth {
		data, ok := n.take(in)
		if !ok {
			return
		}
		n.receive(in, data)
	}
}

func (n *Node) take(in input) ([]byte, bool) {
	data, ok, err := in.sub.Take()
	if err != nil {
		n.log.Error("cannot take a message", zap.String("topic", in.sub.Name()), zap.Error(err))
	}
	return data, ok
}

func (n *Node) receive(in input, data []byte) {
	now := n.now()
	n.out.send(in.Receive(data, now), now)
}

func (n *Node) now() time.Time {
	now, steppedBack := n.clock.read()
	if steppedBack {
		n.log.Warn("time went back, so all readings are forgotten")
		n.room.Gate.Forget()
	}
	return now
}
