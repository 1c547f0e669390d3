import { expect, onTestFinished, test, vi } from "vitest";
import { providerTransport } from "./provider.js";

test("a request that gets no answer fails after 8 s, and is not sent again", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const send = vi.fn(() => new Promise(() => {}));
  const failed = providerTransport({ send })
    .request("eth_chainId", [])
    .catch((error) => error);
  await vi.advanceTimersByTimeAsync(8_000);
  expect(await failed).toMatchObject({ code: "NETWORK", message: expect.stringContaining("within 8 s") });
  expect(send).toHaveBeenCalledOnce();
});
