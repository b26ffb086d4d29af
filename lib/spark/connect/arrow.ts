import type { Table } from "@uwdata/flechette";
import { SparkError } from "./spark-error";

/** Makes a function that reads a batch of rows, which Spark may compress from version 4.1 on. */
export async function batchReader(): Promise<(bytes: Uint8Array) => Table> {
  const [{ CompressionType, setCompressionCodec, tableFromIPC }, { decompressZstd }] = await Promise.all([
    import("@uwdata/flechette"),
    import("hyparquet-compressors"),
  ]);
  setCompressionCodec(CompressionType.ZSTD, {
    decode: (bytes) => decompressZstd(bytes),
    encode() {
      throw new Error("Nothing is sent to Spark as Arrow.");
    },
  });
  return (bytes) => {
    try {
      // A copy, since Arrow's numbers must be aligned.
      return tableFromIPC(new Uint8Array(bytes));
    } catch (error) {
      throw new SparkError(
        `Spark sent rows that cannot be read (${(error as Error).message}). If it compresses them, set spark.sql.execution.arrow.compression.codec to zstd or none.`,
      );
    }
  };
}
