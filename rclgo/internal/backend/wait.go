package backend

import (
	"context"
	"errors"
	"time"

	"github.com/tiiuae/rclgo/pkg/rclgo"

	"fuzzysleec/internal/ros/bus"
)

// Wait runs rclgo's loop until the time is up, or until Wake, which the callbacks call too.
//
// Cancelling the loop is not enough. rclgo then signals it once, and Fast DDS can lose a signal that comes while it
// wakes for a message. So each Wake signals the loop itself, and a callback's signal, sent between two of the loop's
// waits, is never lost. The wait set is new each time, or a spare signal would end the next Wait.
func (n *node) Wait(timeout time.Duration) error {
	if n.context == nil {
		return bus.ErrClosed
	}
	set, err := n.context.NewWaitSet()
	if err != nil {
		return failure("create a wait set", err)
	}
	set.Subscriptions, set.Services, set.Clients = n.subscriptions, n.services, n.clients

	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	if timeout >= 0 {
		defer time.AfterFunc(timeout, cancel).Stop()
	}
	n.beginWait(set)
	err = set.Run(ctx)
	n.endWait()
	if errors.Is(err, context.Canceled) {
		err = nil
	}
	return failure("wait for messages", errors.Join(err, set.Close()))
}

func (n *node) beginWait(set *rclgo.WaitSet) {
	n.waking.Lock()
	defer n.waking.Unlock()
	n.waiting = set
	if n.woken {
		interrupt(set)
	}
}

func (n *node) endWait() {
	n.waking.Lock()
	defer n.waking.Unlock()
	n.waiting, n.woken = nil, false
}

func (n *node) Wake() {
	n.waking.Lock()
	defer n.waking.Unlock()
	n.woken = true
	if n.waiting != nil {
		interrupt(n.waiting)
	}
}

// arrived leaves the message for Take.
func (n *node) arrived(*rclgo.Subscription) { n.Wake() }
