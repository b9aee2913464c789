#ifndef LARK_RING_H
#define LARK_RING_H

/**
 * @defgroup Lark_Ring Ring buffers
 * @brief Pass samples from one thread to another without a lock.
 *
 * A Lark.Player makes sound on a thread of its own, which must never wait.
 * A ring lets one other thread hand it samples:
 *
 * @code
 * Lark_Ring *ring = lark_ring_new(&format, LARK_BLOCK_SIZE * 4);
 * if (lark_ring_write(ring, samples, count, NULL) == LARK_RING_FULL)
 *    try_again_later();
 * lark_ring_free(ring);
 * @endcode
 * @{
 */

/** The most frames that a ring can hold. */
#define LARK_RING_MAX (1 << 20)

/** A queue of frames with a fixed size. Its fields are private. */
typedef struct _Lark_Ring Lark_Ring;

/** How a write ended. */
typedef enum
{
   LARK_RING_DONE = 0, /**< Every frame was written. */
   LARK_RING_FULL      /**< Some frames did not fit. */
} Lark_Ring_Result;

/**
 * Makes an empty ring.
 * @param[in] format The layout of its samples. It is copied.
 * @param[in] size How many frames it holds, up to #LARK_RING_MAX.
 * @return The ring, or @c NULL if @p size is too large.
 * @see lark_ring_free()
 * @since 1.1
 */
EAPI Lark_Ring *lark_ring_new(const Lark_Format *format, Lark_Frames size);

/**
 * Adds frames to the end of a ring. It never waits.
 * @param[in] ring The ring.
 * @param[in] samples The frames, in the format of the ring.
 * @param[in] count How many frames there are.
 * @param[out] written How many of them fitted. It may be @c NULL.
 * @return Whether all of them fitted.
 * @warning Only one thread may write to a ring.
 * @since 1.1
 */
EAPI Lark_Ring_Result lark_ring_write(Lark_Ring *ring, const void *samples, Lark_Frames count, Lark_Frames *written);

/**
 * Frees a ring, with the frames that are still in it.
 * @param[in] ring The ring, or @c NULL.
 * @since 1.1
 */
EAPI void lark_ring_free(Lark_Ring *ring);

/** @} */

#endif
