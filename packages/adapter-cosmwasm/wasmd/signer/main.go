// Signer runs a single-validator wasmd and is its remote signer, which lets it decide when a block
// is made and what time the block has.
//
//	signer HOME RPC_URL GRPC_ADDRESS WASMD [ARGUMENT...]
//
// It prints "ok" when the node is ready, and after carrying out each line of its input:
//
//	time SECONDS   move the clock there, and make a block that has that time
//	pause          leave transactions in the mempool
//	resume         put them in a block, and go on
//
// When its input ends, as it does when its parent dies, it kills wasmd and removes HOME.
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 5 {
		log.Fatal("usage: signer HOME RPC_URL GRPC_ADDRESS WASMD [ARGUMENT...]")
	}
	home, rpc, grpc := os.Args[1], os.Args[2], os.Args[3]
	err := run(home, rpc, grpc, exec.Command(os.Args[4], os.Args[5:]...))
	os.RemoveAll(home)
	if err != nil {
		log.Fatal(err)
	}
}

func run(home, rpc, grpc string, wasmd *exec.Cmd) error {
	validator, err := loadValidator(home)
	if err != nil {
		return err
	}
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
	// Otherwise printing to a dead parent would end this process before it has killed wasmd.
	signal.Ignore(syscall.SIGPIPE)

	wasmd.Stdout, wasmd.Stderr = os.Stderr, os.Stderr
	if err := wasmd.Start(); err != nil {
		return err
	}
	exited := make(chan struct{})
	go func() { wasmd.Wait(); close(exited) }()
	defer func() { wasmd.Process.Kill(); <-exited }()

	// Buffered, so that the end of the input is seen even while a command waits for a block.
	commands := make(chan string, 1024)
	done := make(chan error, 2)
	go func() {
		lines := bufio.NewScanner(os.Stdin)
		for lines.Scan() {
			commands <- lines.Text()
		}
		done <- lines.Err()
	}()
	go validator.serve()
	go func() {
		awaitStart(validator, grpc)
		fmt.Println("ok")
		done <- pace(validator, rpc, commands)
	}()

	select {
	case err := <-done:
		return err
	case <-exited:
		return fmt.Errorf("wasmd stopped: %v", wasmd.ProcessState)
	case <-signals:
		return nil
	}
}
