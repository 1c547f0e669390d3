package main

import (
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"time"
)

// The node gives up on a held request after 50 tries of five seconds, so no rest may be that long.
const longestRest = 3 * time.Minute

// awaitStart keeps blocks coming until the node has started. The SDK asks for the public key too
// while it starts, so a hold before then may catch the wrong request. It opens gRPC last.
func awaitStart(v *validator, grpc string) {
	<-v.committed
	for {
		conn, err := net.Dial("tcp", grpc)
		v.makeBlock()
		if err == nil {
			conn.Close()
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// pace makes a block whenever the mempool has a transaction, and carries out commands in between.
func pace(v *validator, rpc string, commands <-chan string) error {
	paused, lastBlock := false, time.Now()
	makeBlock := func() { v.makeBlock(); lastBlock = time.Now() }
	for {
		// A busy chain is looked at often, and an idle one seldom.
		interval := min(max(time.Since(lastBlock)/20, 3*time.Millisecond), 100*time.Millisecond)
		command := ""
		select {
		case command = <-commands:
		case <-time.After(interval):
		}

		switch command {
		case "":
		case "pause", "resume":
			paused = command == "pause"
		default:
			var seconds int64
			if _, err := fmt.Sscanf(command, "time %d", &seconds); err != nil {
				return fmt.Errorf("unknown command %q", command)
			}
			if to := time.Unix(seconds, 0).UTC(); to.After(v.clock) {
				v.clock = to
			}
			makeBlock() // Its votes carry the time,
			makeBlock() // and this one has it.
		}

		due := time.Since(lastBlock) > longestRest
		if !due && !paused {
			var err error
			if due, err = hasTransactions(rpc); err != nil {
				return err
			}
		}
		if due {
			makeBlock()
		}
		if command != "" {
			fmt.Println("ok")
		}
	}
}

func hasTransactions(rpc string) (bool, error) {
	response, err := http.Get(rpc + "/num_unconfirmed_txs")
	if err != nil {
		return false, err
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	if err != nil {
		return false, err
	}
	var reply struct {
		Result struct {
			Total int `json:"total,string"`
		}
	}
	err = json.Unmarshal(text, &reply)
	return reply.Result.Total > 0, err
}
