package node

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/params"
	"fuzzysleec/internal/setup"
)

// name is the node's name unless it is remapped.
const name = "curtain_node"

// Opener creates a ROS 2 node from a program's arguments.
type Opener func(name string, args []string) (bus.Bus, error)

// Main runs the node as a program until SIGINT or SIGTERM, and returns its exit status.
func Main(args []string, open Opener) int {
	// The signals stay caught to the end: a launch file sends a second one while the node is closing.
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	if err := serve(ctx, args, open); err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return 0
}

func serve(ctx context.Context, args []string, open Opener) (err error) {
	settings, err := params.FromArgs(args)
	if err != nil {
		return err
	}
	norm, err := setup.Norm(settings)
	if err != nil {
		return err
	}
	b, err := open(name, args)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.Close()) }()
	n, err := New(b, settings, norm, newLogger())
	if err != nil {
		return err
	}
	return n.Run(ctx)
}

// newLogger writes to standard error, and thins out a message that repeats over 20 times a second.
func newLogger() *zap.Logger {
	encoder := zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig())
	core := zapcore.NewCore(encoder, zapcore.Lock(os.Stderr), zap.InfoLevel)
	return zap.New(zapcore.NewSamplerWithOptions(core, time.Second, 20, 1000))
}
