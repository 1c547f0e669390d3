//! Events. All have the type `wasm-crosshold` and the attributes `action`, `id`, `buyer` and `seller`, so one
//! search finds them: `wasm-crosshold._contract_address='…' AND wasm-crosshold.id='…'`. Any contract can emit
//! this type, so a reader must check each event's `_contract_address`, which the chain sets.
//!
//! | `action`    | Further attributes                                                   |
//! |-------------|----------------------------------------------------------------------|
//! | `initiated` |                                                                      |
//! | `funded`    |                                                                      |
//! | `approved`  | `by`. Only under `mutual`                                            |
//! | `disputed`  | `by`, and `ends_at` in nanoseconds                                   |
//! | `ruled`     | `by`, `seller_share`                                                 |
//! | `completed` | `seller_share`, and a hashlock's `secret`                            |
//! | `cancelled` |                                                                      |
//! | `credited`  | `owner`, `amount`: a payout failed, and waits for `withdraw`         |
//! | `withdrawn` | `by`, who is the credit's owner whoever sent the message, and `to`   |

use crate::entry::Entry;
use cosmwasm_std::Event;

pub fn event(action: &str, entry: &Entry) -> Event {
    Event::new("crosshold")
        .add_attribute("action", action)
        .add_attribute("id", entry.id.to_hex())
        .add_attribute("buyer", &entry.terms.buyer)
        .add_attribute("seller", &entry.terms.seller)
}
