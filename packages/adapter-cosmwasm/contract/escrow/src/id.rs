//! An escrow's id: the SHA-256 of its terms, written as a list of strings. Each string is its UTF-8 bytes,
//! after their count as four big-endian bytes. Numbers are decimal, times are whole Unix seconds, and
//! addresses and hex are in lower case.
//!
//! ```text
//! terms        "crosshold-escrow/1" buyer seller funds release arbitration expires_at revocable key
//! funds        "bank" denom amount | "cw20" contract amount | "cw721" contract token_id amount
//! release      "mutual" | "hashlock" hash | "time" after | "payment" funds
//! arbitration  "0" | count arbiter… threshold ruling_period
//! expires_at   "" | seconds
//! revocable    "true" | "false"
//! ```

use crate::{
    funds::{Asset, Funds},
    terms::{Release, Terms},
};
use cosmwasm_std::HexBinary;
use sha2::{Digest, Sha256};

struct Encoder(Sha256);

impl Encoder {
    fn put(&mut self, field: impl ToString) -> &mut Self {
        let text = field.to_string();
        self.0.update((text.len() as u32).to_be_bytes());
        self.0.update(text);
        self
    }

    fn put_funds(&mut self, funds: &Funds) -> &mut Self {
        match &funds.asset {
            Asset::Bank { denom } => self.put("bank").put(denom),
            Asset::Cw20 { contract } => self.put("cw20").put(contract),
            Asset::Cw721 { contract, token_id } => self.put("cw721").put(contract).put(token_id),
        }
        .put(funds.amount)
    }
}

/// The id of normalised terms.
pub fn id_of(terms: &Terms) -> HexBinary {
    let mut out = Encoder(Sha256::new());
    out.put("crosshold-escrow/1").put(&terms.buyer).put(&terms.seller).put_funds(&terms.deposit);
    match &terms.release {
        Release::Mutual {} => out.put("mutual"),
        Release::Hashlock { hash } => out.put("hashlock").put(hash.to_hex()),
        Release::Time { after } => out.put("time").put(after.seconds()),
        Release::Payment(price) => out.put("payment").put_funds(price),
    };
    match &terms.arbitration {
        None => out.put(0),
        Some(arbitration) => {
            out.put(arbitration.arbiters.len());
            for arbiter in &arbitration.arbiters {
                out.put(arbiter);
            }
            out.put(arbitration.threshold).put(arbitration.ruling_period)
        }
    };
    out.put(terms.expires_at.map(|time| time.seconds().to_string()).unwrap_or_default());
    out.put(terms.revocable).put(&terms.key);
    out.0.finalize().to_vec().into()
}
