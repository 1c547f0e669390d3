//! Storage. Terms are apart from the status because the chain charges for every byte that is written again.

use crate::{
    entry::Entry,
    error::{require, Error, Result},
    record::{Listing, Page, State, Status},
    terms::{Party, Terms},
};
use cosmwasm_std::{Addr, HexBinary, StdResult, Storage};
use cw_storage_plus::{Item, Map};

const MAX_PAGE: u32 = 100;

pub const DEPLOYMENT_BLOCK: Item<u64> = Item::new("deployed");
/// An escrow's number, first block and terms.
const TERMS: Map<&[u8], (u32, u64, Terms)> = Map::new("terms");
const STATUSES: Map<&[u8], Status> = Map::new("status");
const COUNT: Item<u32> = Item::new("count");
const IDS: Map<u32, HexBinary> = Map::new("ids");
const LISTINGS: Map<(&Addr, u32), (u32, Party)> = Map::new("list");
const LIST_LENGTHS: Map<&Addr, u32> = Map::new("length");

pub fn has(storage: &dyn Storage, id: &HexBinary) -> bool {
    STATUSES.has(storage, id)
}

pub fn read(storage: &dyn Storage, id: HexBinary) -> Result<Option<Entry>> {
    let Some((number, initiated_block, terms)) = TERMS.may_load(storage, &id)? else { return Ok(None) };
    let status = STATUSES.load(storage, &id)?;
    Ok(Some(Entry { id, number, initiated_block, terms, status }))
}

pub fn find(storage: &dyn Storage, id: HexBinary) -> Result<Entry> {
    read(storage, id)?.ok_or(Error::NotFound)
}

/// As `find`, for a verb that only one state allows.
pub fn find_in(storage: &dyn Storage, state: State, id: HexBinary) -> Result<Entry> {
    let entry = find(storage, id)?;
    require(entry.status.state == state, Error::InvalidState)?;
    Ok(entry)
}

pub fn find_numbered(storage: &dyn Storage, number: u32) -> Result<Entry> {
    find(storage, IDS.load(storage, number)?)
}

/// Stores a new escrow's terms and lists it. Its status is still to be saved.
pub fn create(storage: &mut dyn Storage, id: HexBinary, terms: Terms, initiated_block: u64) -> Result<Entry> {
    let number = COUNT.may_load(storage)?.unwrap_or(0);
    COUNT.save(storage, &(number + 1))?;
    IDS.save(storage, number, &id)?;
    TERMS.save(storage, &id, &(number, initiated_block, terms.clone()))?;
    for role in [Party::Buyer, Party::Seller] {
        let account = terms.account_of(role);
        let position = LIST_LENGTHS.may_load(storage, account)?.unwrap_or(0);
        LISTINGS.save(storage, (account, position), &(number, role))?;
        LIST_LENGTHS.save(storage, account, &(position + 1))?;
    }
    Ok(Entry { id, number, initiated_block, terms, status: Status::default() })
}

pub fn save(storage: &mut dyn Storage, entry: &Entry) -> Result {
    Ok(STATUSES.save(storage, &entry.id, &entry.status)?)
}

pub fn list(storage: &dyn Storage, party: &Addr, start: Option<u32>, limit: Option<u32>) -> Result<Page> {
    let total = LIST_LENGTHS.may_load(storage, party)?.unwrap_or(0);
    let start = start.unwrap_or(0);
    let end = start.saturating_add(limit.unwrap_or(MAX_PAGE).min(MAX_PAGE)).min(total);
    let listing = |position| {
        let (number, role) = LISTINGS.load(storage, (party, position))?;
        Ok(Listing { id: IDS.load(storage, number)?, role })
    };
    Ok(Page { listings: (start..end).map(listing).collect::<StdResult<_>>()?, total })
}
