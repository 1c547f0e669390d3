import { describe, expect, test } from "vitest";
import { create, refund, takerDeposit, whitelistAction } from "../src/plasma/messages.js";

// The samples at docs.fuzion.app/plasma/contract-execute, without their comments. No contract takes part.

const denom = "factory/kujira1ltvwg69sw3c5z99c6rr08hal7v0kdzfxz07yj5/demo";
const price = { denom, amount: 1_000_000n };

const SAMPLES = {
  "create, Standard": [
    create({ type: "Standard", price, title: "Title Text", description: "Description Text" }),
    `{"create": {"otc_type": "Standard", "taker": null, "asking_price": {"amount": "1000000", "denom": "${denom}"},
      "description": "Description Text", "title": "Title Text", "start_time": null, "end_time": null,
      "vesting_enabled": false, "vesting_account": null, "vesting_end_time": null, "vesting_delayed": null,
      "partial_fills_enabled": null, "partial_fill_minimum": null, "partial_fill_maximum": null,
      "whitelist_enabled": false}}`,
  ],
  "create, PartialFill": [
    create({ type: "PartialFill", price, title: "Partial", description: "Test Partial Deal" }),
    `{"create": {"otc_type": "PartialFill", "taker": null, "asking_price": {"amount": "1000000", "denom": "${denom}"},
      "description": "Test Partial Deal", "title": "Partial", "start_time": null, "end_time": null,
      "vesting_enabled": false, "vesting_account": null, "vesting_end_time": null, "vesting_delayed": null,
      "partial_fills_enabled": true, "partial_fill_minimum": null, "partial_fill_maximum": null,
      "whitelist_enabled": false}}`,
  ],
  "create, AirDrop": [
    create({
      type: "AirDrop",
      price: { denom, amount: 0n },
      title: "Airdrop",
      description: "Test Airdrop Deal",
      startsAt: 1690365432,
    }),
    `{"create": {"otc_type": "AirDrop", "taker": null, "asking_price": {"amount": "0", "denom": "${denom}"},
      "description": "Test Airdrop Deal", "title": "Airdrop", "start_time": 1690365432, "end_time": null,
      "vesting_enabled": false, "vesting_account": null, "vesting_end_time": null, "vesting_delayed": null,
      "partial_fills_enabled": true, "partial_fill_minimum": "0", "partial_fill_maximum": "0",
      "whitelist_enabled": true}}`,
  ],
  taker_deposit: [takerDeposit(1265), `{"taker_deposit": {"id": 1265, "vesting_account": null}}`],
  refund: [refund(1283), `{"refund": {"id": 1283}}`],
  whitelist_action: [
    whitelistAction(
      1323,
      [
        { address: "kujira1xxxxxxxxxxmq14", maximum: 100_000n },
        { address: "kujira1xxxxxxxxxxt73t", maximum: 200_000n },
      ],
      false,
    ),
    `{"whitelist_action": {"id": 1323, "whitelist": [
      {"address": "kujira1xxxxxxxxxxmq14", "minimum_amount": "0", "maximum_amount": "100000"},
      {"address": "kujira1xxxxxxxxxxt73t", "minimum_amount": "0", "maximum_amount": "200000"}], "remove": false}}`,
  ],
};

describe("what is sent equals the published sample, field for field and in order", () => {
  test.each(Object.entries(SAMPLES))("%s", (_, [message, sample]) => {
    expect(JSON.stringify(message)).toBe(JSON.stringify(JSON.parse(sample)));
  });
});
