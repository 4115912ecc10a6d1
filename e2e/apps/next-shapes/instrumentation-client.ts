// The probe counts history calls only if it is in place before Next takes hold of the functions.
import '../../shared/probe.ts'
