/* The public header of Lark. eolian_gen writes each .eo.h and .eot.h file when the library is built. */
#ifndef LARK_H
#define LARK_H

#include <Efl_Core.h>

#ifndef EAPI_WEAK
# define EAPI_WEAK
#endif

#ifdef EFL_BETA_API_SUPPORT
typedef struct _Lark_Native_Handle Lark_Native_Handle;
#endif

#include "lark_types.eot.h"
#include "lark_object.eo.h"
#include "lark_part.eo.h"
#include "lark_playable.eo.h"
#include "lark_volume.eo.h"
#include "lark_node.eo.h"
#include "lark_fader.eo.h"

#include "lark_io_source.eo.h"
#include "lark_io_seekable.eo.h"
#include "lark_io_sink.eo.h"
#include "lark_io_file.eo.h"
#include "lark_io_speaker.eo.h"

#include "lark_fx_effect.eo.h"
#include "lark_fx_meter.eo.h"
#ifdef EFL_BETA_API_SUPPORT
# include "lark_fx_equalizer.eo.h"
#endif

#include "lark_playlist.eo.h"
#include "lark_player.eo.h"

EAPI void lark_track_free(Lark_Track *track);

#endif
