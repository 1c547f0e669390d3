import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { CHAINS, type Chain } from "./chains.js";
import { type Connection, connect } from "./connect.js";
import { Deal } from "./view/deal.js";
import { Busy, Problem } from "./view/notices.js";

const chainNamed = (name: string | null) => CHAINS.find((chain) => chain.name === name) ?? CHAINS[0];

function App() {
  // The address bar holds the chain and the escrow's id, so a reload or a second tab finds the same escrow.
  const [place, setPlace] = useState(new URLSearchParams(location.search));
  const chain = chainNamed(place.get("chain"));
  const go = (chain: string, escrow?: string) => {
    const next = new URLSearchParams({ chain, ...(escrow && { escrow }) });
    history.replaceState(null, "", `?${next}`);
    setPlace(next);
  };

  return (
    <>
      <header>
        <img src="/icon.svg" alt="" width="40" height="40" />
        <div>
          <h1>Crosshold</h1>
          <p class="quiet">One escrow, four chains. All local, with play money.</p>
        </div>
        <div class="menu">
          <label for="chain">Chain</label>
          <select id="chain" value={chain.name} onChange={({ currentTarget }) => go(currentTarget.value)}>
            {CHAINS.map(({ name, label }) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </select>
        </div>
      </header>
      <main>
        <OnChain
          key={chain.name}
          chain={chain}
          id={place.get("escrow") || undefined}
          show={(id) => go(chain.name, id)}
        />
      </main>
    </>
  );
}

function OnChain({ chain, id, show }: { chain: Chain; id?: string; show(id?: string): void }) {
  const [connection, setConnection] = useState<Connection>();
  const [error, setError] = useState<unknown>();

  useEffect(() => {
    const leave = new AbortController();
    connect(chain, leave.signal).then(setConnection, setError);
    return () => leave.abort();
  }, [chain]);

  if (connection) return <Deal connection={connection} id={id} show={show} />;
  return (
    <div class="card starting" role="status">
      {error ? <Problem error={error} /> : <Busy doing={`Starting a local chain: ${chain.label}`} />}
    </div>
  );
}

render(<App />, document.body);
