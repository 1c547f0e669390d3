import type { Backend, Party } from "@crosshold/core";
import { useState } from "preact/hooks";
import type { Connection } from "../connect.js";
import { useStory } from "../use-story.js";
import { Overview } from "./overview.js";
import { PartyCard } from "./party-card.js";

interface Props {
  connection: Connection;
  id?: string;
  show(id?: string): void;
}

/** The escrow above, and its two parties side by side. */
export function Deal({ connection, id, show }: Props) {
  // A wallet has one account in use, so it plays one party at a time.
  const [wallets, setWallets] = useState<Partial<Record<Party, Backend>>>({});
  const [round, setRound] = useState(0);
  const backends = { ...connection, ...wallets };
  const story = useStory(connection.buyer, id);

  function startAgain() {
    show();
    setRound(round + 1);
  }

  async function connectWallet(party: Party) {
    setWallets({ [party]: await connection.openWallet?.() });
    // A quote from before would name the wrong account.
    setRound((round) => round + 1);
  }

  return (
    <>
      <Overview story={story} coin={connection.buyer.feeCurrency} startAgain={startAgain} />
      {(["buyer", "seller"] as const).map((party) => (
        <PartyCard
          key={`${party} ${round}`}
          party={party}
          backend={backends[party]}
          seller={backends.seller.address ?? ""}
          id={id}
          escrow={story.escrow}
          hasWallet={party in wallets}
          connectWallet={connection.openWallet && (() => connectWallet(party))}
          show={show}
        />
      ))}
    </>
  );
}
