// Package backend is the bus on github.com/tiiuae/rclgo. It needs the build tag "ros".
package backend

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync"

	"github.com/tiiuae/rclgo/pkg/rclgo"

	"fuzzysleec/internal/ros/bus"
)

// quiet turns off the logging of rcl, which can block on a paused terminal. The node keeps its log itself.
var quiet = []string{
	"--ros-args", "--disable-rosout-logs", "--disable-stdout-logs", "--disable-external-lib-logs", "--",
}

type node struct {
	context *rclgo.Context // nil once closed
	ros     *rclgo.Node
	args    []string
	// apart is a second node, for the subscriptions that need a flow of their own: rclgo has no option for that.
	apart bus.Bus

	// What each Wait watches.
	subscriptions []*rclgo.Subscription
	services      []*rclgo.Service
	clients       []*rclgo.Client

	// lifetime ends the calls of services when the node is closed.
	lifetime context.Context
	endCalls context.CancelFunc
	calls    sync.WaitGroup

	waking  sync.Mutex // guards the fields below
	woken   bool
	waiting *rclgo.WaitSet // nil between waits
}

// Open starts a node. args is the whole command line, program name first. Parameters in it are left to the caller.
func Open(nodeName string, args []string) (bus.Bus, error) {
	// rcl keeps its last error per thread, and rclgo reads it in a second call.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	parsed, _, err := rclgo.ParseArgs(append(quiet[:len(quiet):len(quiet)], bus.WithoutParameters(args)...))
	if err != nil {
		return nil, fmt.Errorf("%w: %s", failure("read the ROS arguments", err), bus.ArgumentHelp)
	}
	n := &node{args: args}
	n.lifetime, n.endCalls = context.WithCancel(context.Background())
	n.context, err = rclgo.NewContext(0, parsed)
	if err != nil {
		return nil, failure("start ROS 2", err)
	}
	if err := n.start(nodeName, parsed); err != nil {
		return nil, errors.Join(err, n.Close())
	}
	return n, nil
}

func (n *node) start(name string, args *rclgo.Args) (err error) {
	unknown, found := unknownArgument(args)
	if found {
		return fmt.Errorf("unknown ROS argument %q: %s", unknown, bus.ArgumentHelp)
	}
	n.ros, err = n.context.NewNode(name, "")
	return failure("create the node "+name, err)
}

func (n *node) Name() string { return n.ros.FullyQualifiedName() }

func (n *node) Close() error {
	if n.context == nil {
		return nil
	}
	n.endCalls()
	n.calls.Wait()
	var err error
	if n.apart != nil {
		err = n.apart.Close()
	}
	err = errors.Join(err, n.context.Close())
	n.context = nil
	return failure("close the node", err)
}

// failure words one of rclgo's errors, without the stack trace that it carries. It passes nil on.
func failure(action string, err error) error {
	if err == nil {
		return nil
	}
	forgetError()
	why, _, _ := strings.Cut(err.Error(), "\n")
	return fmt.Errorf("cannot %s: %s", action, why)
}
