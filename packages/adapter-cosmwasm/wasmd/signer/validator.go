package main

import (
	"encoding/json"
	"log"
	"net"
	"os"
	"path/filepath"
	"time"

	"github.com/cometbft/cometbft/libs/protoio"
	"github.com/cometbft/cometbft/privval"
	wire "github.com/cometbft/cometbft/proto/tendermint/privval"
	"github.com/cometbft/cometbft/types"
)

// A validator signs for the node, and holds it between blocks.
//
// CometBFT asks for the validator's public key after each commit, before it reads the mempool for
// the next block. While that answer is withheld, the node serves queries and takes transactions,
// but makes no block. create_empty_blocks cannot do this, because the SDK's app hash changes in
// every block, and CometBFT then makes another to prove it.
type validator struct {
	socket  string
	chainID string
	key     types.PrivValidator

	// The time of the last vote. Others may touch it only between makeBlock calls.
	clock time.Time

	voted, holding     bool
	release, committed chan struct{}
}

func loadValidator(home string) (*validator, error) {
	var genesis struct {
		ChainID string    `json:"chain_id"`
		Time    time.Time `json:"genesis_time"`
	}
	text, err := os.ReadFile(filepath.Join(home, "config", "genesis.json"))
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(text, &genesis); err != nil {
		return nil, err
	}
	file := privval.LoadFilePVEmptyState(filepath.Join(home, "config", "priv_validator_key.json"), "")
	return &validator{
		socket:  filepath.Join(home, "signer.sock"),
		chainID: genesis.ChainID,
		// The same signatures as the file's own signer, without a write to disk for each.
		key:       types.NewMockPVWithParams(file.Key.PrivKey, false, false),
		clock:     genesis.Time,
		release:   make(chan struct{}),
		committed: make(chan struct{}),
	}, nil
}

// makeBlock lets the node make one block, and returns when that is committed.
func (v *validator) makeBlock() {
	v.release <- struct{}{}
	<-v.committed
}

// serve answers the node for ever. The node hangs up on a request that is held for five seconds,
// and repeats it on a new connection.
func (v *validator) serve() {
	for {
		conn, err := net.Dial("unix", v.socket)
		if err != nil {
			time.Sleep(20 * time.Millisecond)
			continue
		}
		v.answer(conn)
		conn.Close()
	}
}

func (v *validator) answer(conn net.Conn) {
	requests, hungUp := read(conn)
	writer := protoio.NewDelimitedWriter(conn)
	for request := range requests {
		if signing := request.GetSignVoteRequest(); signing != nil {
			// A block's time is that of the votes for the block before it, and must only rise.
			// At two votes a block, the second lasts for half a million blocks.
			v.clock = v.clock.Add(time.Microsecond)
			signing.Vote.Timestamp = v.clock
			v.voted = true
		}
		if request.GetPubKeyRequest() != nil && !v.hold(hungUp) {
			return
		}
		response, err := privval.DefaultValidationRequestHandler(v.key, request, v.chainID)
		if err == nil {
			_, err = writer.WriteMsg(&response)
		}
		if err != nil {
			log.Print("signer: ", err)
		}
	}
}

// hold waits for makeBlock if the node has just committed, and is false if the node hangs up first.
func (v *validator) hold(hungUp <-chan struct{}) bool {
	if v.voted {
		v.voted, v.holding = false, true
		v.committed <- struct{}{}
	}
	if v.holding {
		select {
		case <-v.release:
			v.holding = false
		case <-hungUp:
			return false
		}
	}
	return true
}

// read gives the node's requests, and closes both channels when the connection ends.
func read(conn net.Conn) (<-chan wire.Message, <-chan struct{}) {
	requests, hungUp := make(chan wire.Message), make(chan struct{})
	go func() {
		defer close(requests)
		defer close(hungUp)
		reader := protoio.NewDelimitedReader(conn, 1<<20)
		for {
			var request wire.Message
			if _, err := reader.ReadMsg(&request); err != nil {
				return
			}
			requests <- request
		}
	}()
	return requests, hungUp
}
